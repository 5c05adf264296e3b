package org.radiation.testkit;

import java.util.Arrays;
import org.radiation.api.Coefficient;
import org.radiation.api.FitProblem;

/**
 * A small Levenberg-Marquardt solver for unweighted, exact data. With it, a verdict on a model depends on no fitter.
 */
final class DampedLeastSquares {
    private static final int MAX_STEPS = 200;
    private static final double LEAST_DAMPING = 1e-13;
    private static final double MOST_DAMPING = 1e8;
    private static final double NEGLIGIBLE_SHARE_OF_ERROR = 1e-20;

    private DampedLeastSquares() {}

    static double[] solve(FitProblem problem) {
        double[] values = problem.start();
        double error = squaredError(problem, values);
        double negligible = NEGLIGIBLE_SHARE_OF_ERROR * error;
        double damping = 1e-3;
        double[][] slopes = problem.jacobian(values);
        double[][] gram = gram(slopes);
        for (int step = 0; step < MAX_STEPS && error > negligible && damping < MOST_DAMPING; step++) {
            double[] trial = stepFrom(values, problem, slopes, damped(gram, damping));
            double trialError = squaredError(problem, trial);
            if (trialError < error) {
                values = trial;
                error = trialError;
                damping = Math.max(LEAST_DAMPING, damping / 10);
                if (!problem.isLinear()) {
                    slopes = problem.jacobian(values);
                    gram = gram(slopes);
                }
            } else {
                damping *= 10;
            }
        }
        return values;
    }

    static double squaredError(FitProblem problem, double[] values) {
        return Arrays.stream(residuals(problem, values)).map(e -> e * e).sum();
    }

    private static double[] residuals(FitProblem problem, double[] values) {
        double[] residuals = problem.predict(values);
        Arrays.setAll(residuals, row -> problem.observation(row) - residuals[row]);
        return residuals;
    }

    private static double[] stepFrom(double[] values, FitProblem problem, double[][] slopes, double[][] system) {
        double[] residuals = residuals(problem, values);
        double[] step = new double[values.length];
        for (int row = 0; row < residuals.length; row++) {
            addMultiple(step, slopes[row], residuals[row]);
        }
        solveInPlace(system, step);
        double[] next = new double[values.length];
        Arrays.setAll(next, k -> {
            Coefficient bounds = problem.coefficients().get(k);
            return Math.max(bounds.lower(), Math.min(bounds.upper(), values[k] + step[k]));
        });
        return next;
    }

    private static double[][] gram(double[][] slopes) {
        double[][] gram = new double[slopes[0].length][slopes[0].length];
        for (double[] row : slopes) {
            for (int k = 0; k < row.length; k++) {
                addMultiple(gram[k], row, row[k]);
            }
        }
        return gram;
    }

    private static double[][] damped(double[][] gram, double damping) {
        double[][] system = new double[gram.length][];
        for (int k = 0; k < gram.length; k++) {
            system[k] = gram[k].clone();
            system[k][k] = gram[k][k] > 0 ? gram[k][k] * (1 + damping) : 1;
        }
        return system;
    }

    /** Gauss-Jordan elimination. A damped Gram matrix is positive definite, so it needs no pivoting. */
    private static void solveInPlace(double[][] system, double[] right) {
        for (int pivot = 0; pivot < right.length; pivot++) {
            for (int row = 0; row < right.length; row++) {
                if (row != pivot) {
                    double factor = -system[row][pivot] / system[pivot][pivot];
                    addMultiple(system[row], system[pivot], factor);
                    right[row] += factor * right[pivot];
                }
            }
        }
        Arrays.setAll(right, k -> right[k] / system[k][k]);
    }

    private static void addMultiple(double[] sum, double[] term, double factor) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * term[k];
        }
    }
}
