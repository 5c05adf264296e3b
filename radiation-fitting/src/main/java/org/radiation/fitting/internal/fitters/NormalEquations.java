package org.radiation.fitting.internal.fitters;

import java.util.Arrays;
import org.radiation.api.FitProblem;

/** The sums to which a linear problem reduces, taken about its start: X'WX, X'We and e'We. */
final class NormalEquations {
    /** Rows are summed four at a time, which quarters the traffic to the matrix. */
    private static final int BATCH = 4;

    private final double[][] lowerGram;
    private final double[] pull;
    private final double misfit;

    NormalEquations(FitProblem problem) {
        double[] start = problem.start();
        double[][] slopes = problem.jacobian(start);
        double[] residuals = Problems.weightedResiduals(problem, start);
        lowerGram = new double[start.length][start.length];
        pull = new double[start.length];
        misfit = Arrays.stream(residuals).map(e -> e * e).sum();
        double[][] batch = new double[BATCH][start.length];
        for (int first = 0; first < slopes.length; first += BATCH) {
            for (int i = 0; i < BATCH; i++) {
                int row = first + i;
                if (row < slopes.length) {
                    weigh(slopes[row], Math.sqrt(problem.weight(row)), residuals[row], batch[i]);
                } else {
                    Arrays.fill(batch[i], 0);
                }
            }
            for (int j = 0; j < start.length; j++) {
                addProducts(lowerGram[j], j, batch[0], batch[1], batch[2], batch[3]);
            }
        }
    }

    private void weigh(double[] slopes, double rootWeight, double residual, double[] weighted) {
        for (int k = 0; k < weighted.length; k++) {
            weighted[k] = slopes[k] * rootWeight;
            pull[k] += weighted[k] * residual;
        }
    }

    private static void addProducts(double[] sums, int j, double[] a, double[] b, double[] c, double[] d) {
        double aj = a[j];
        double bj = b[j];
        double cj = c[j];
        double dj = d[j];
        for (int k = 0; k <= j; k++) {
            sums[k] += aj * a[k] + bj * b[k] + cj * c[k] + dj * d[k];
        }
    }

    double gram(int j, int k) {
        return j >= k ? lowerGram[j][k] : lowerGram[k][j];
    }

    double pull(int k) {
        return pull[k];
    }

    /** Returns the weighted sum of squared errors at the start. */
    double misfit() {
        return misfit;
    }

    /** Returns the weighted sum of squared errors after a step from the start. */
    double misfitAfter(double[] step) {
        double sum = misfit;
        for (int j = 0; j < step.length; j++) {
            sum -= 2 * step[j] * pull[j];
            for (int k = 0; k < step.length; k++) {
                sum += step[j] * step[k] * gram(j, k);
            }
        }
        return sum;
    }
}
