package org.radiation.fitting.internal.validation;

import java.util.Arrays;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.radiation.api.FitProblem;

/**
 * Standard errors of least-squares coefficients that allow for correlation between neighbouring rows.
 *
 * <p>They are those of Newey and West (1987) with a window of sqrt(n) rows, or the classical ones where those are
 * larger, since the first run low on short records.
 */
public final class StandardErrors {
    private StandardErrors() {}

    /** Returns one for each coefficient; {@code NaN} if the data do not determine them. */
    public static double[] of(FitProblem problem, double[] values) {
        int rows = problem.size();
        double[][] slopes = problem.jacobian(values);
        double[] predicted = problem.predict(values);
        double[] errors = new double[values.length];
        RealMatrix inverse;
        try {
            inverse = new LUDecomposition(information(problem, slopes), Double.MIN_NORMAL)
                    .getSolver()
                    .getInverse();
        } catch (MathIllegalArgumentException e) {
            Arrays.fill(errors, Double.NaN);
            return errors;
        }
        double squares = 0;
        double[][] influence = new double[rows][];
        for (int row = 0; row < rows; row++) {
            double residual = problem.observation(row) - predicted[row];
            double weighted = problem.weight(row) * residual;
            squares += weighted * residual;
            influence[row] = Arrays.stream(inverse.operate(slopes[row]))
                    .map(x -> x * weighted)
                    .toArray();
        }
        double freeRows = rows - values.length;
        for (int k = 0; k < errors.length; k++) {
            double classical = squares / freeRows * inverse.getEntry(k, k);
            errors[k] = Math.sqrt(Math.max(classical, neweyWest(influence, k) * rows / freeRows));
        }
        return errors;
    }

    private static RealMatrix information(FitProblem problem, double[][] slopes) {
        int count = problem.coefficients().size();
        double[][] sums = new double[count][count];
        for (int row = 0; row < slopes.length; row++) {
            for (int j = 0; j < count; j++) {
                for (int k = 0; k < count; k++) {
                    sums[j][k] += problem.weight(row) * slopes[row][j] * slopes[row][k];
                }
            }
        }
        return new Array2DRowRealMatrix(sums, false);
    }

    /** Bartlett-weighted autocovariances add up to the mean square of a moving sum, which takes one pass. */
    private static double neweyWest(double[][] influence, int k) {
        int window = (int) Math.sqrt(influence.length);
        double movingSum = 0;
        double squares = 0;
        for (int row = 0; row < influence.length + window; row++) {
            movingSum +=
                    (row < influence.length ? influence[row][k] : 0) - (row >= window ? influence[row - window][k] : 0);
            squares += movingSum * movingSum;
        }
        return squares / window;
    }
}
