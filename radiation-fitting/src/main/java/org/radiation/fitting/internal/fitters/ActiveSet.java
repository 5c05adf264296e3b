package org.radiation.fitting.internal.fitters;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.radiation.api.Coefficient;
import org.radiation.api.Fit;
import org.radiation.api.FitProblem;

/**
 * Makes a solver respect bounds. A coefficient that reaches its bound is held there while the rest are solved again,
 * and is let go if the error would then fall by moving it inwards. Clamping alone would leave the others wrong.
 */
final class ActiveSet {
    private ActiveSet() {}

    static Fit solve(FitProblem problem, Function<FitProblem, Fit> solver) {
        int count = problem.coefficients().size();
        Fit latest = solver.apply(problem);
        double[] values = Problems.clamped(problem, latest.values());
        int[] free = IntStream.range(0, count).toArray();
        for (int round = 0; round <= 2 * count; round++) {
            int[] next = freeCoefficients(problem, values, free);
            if (Arrays.equals(next, free)) {
                return free.length == count ? latest : atBounds(problem, values, latest);
            }
            free = next;
            latest = free.length == 0
                    ? Fit.of()
                    : solver.apply(Problems.restricted(problem, values, free, Problems.weights(problem)));
            double[] solved = latest.values();
            for (int i = 0; i < free.length; i++) {
                values[free[i]] = solved[i];
            }
            values = Problems.clamped(problem, values);
        }
        return atBounds(problem, values, latest.withFault(Fit.Fault.NOT_CONVERGED, "no convergence along the bounds"));
    }

    /** Holds any free coefficient that is on a bound; if there is none, frees those that are pulled inwards. */
    private static int[] freeCoefficients(FitProblem problem, double[] values, int[] free) {
        int[] inside =
                Arrays.stream(free).filter(k -> side(problem, values, k) == 0).toArray();
        if (inside.length < free.length || free.length == values.length) {
            return inside;
        }
        double[] residuals = Problems.weightedResiduals(problem, values);
        double[][] slopes = Problems.weightedJacobian(problem, values);
        return IntStream.range(0, values.length)
                .filter(k ->
                        side(problem, values, k) == 0 || side(problem, values, k) * pull(slopes, residuals, k) < -1e-4)
                .toArray();
    }

    /** Returns the cosine between the residuals and one column of slopes: positive if the coefficient should rise. */
    private static double pull(double[][] slopes, double[] residuals, int k) {
        double product = 0;
        double slopeSquares = 0;
        double residualSquares = 0;
        for (int row = 0; row < residuals.length; row++) {
            product += slopes[row][k] * residuals[row];
            slopeSquares += slopes[row][k] * slopes[row][k];
            residualSquares += residuals[row] * residuals[row];
        }
        return product / Math.sqrt(slopeSquares * residualSquares);
    }

    private static int side(FitProblem problem, double[] values, int k) {
        Coefficient bounds = problem.coefficients().get(k);
        return values[k] <= bounds.lower() ? -1 : values[k] >= bounds.upper() ? 1 : 0;
    }

    private static Fit atBounds(FitProblem problem, double[] values, Fit ofTheRest) {
        Fit fit = Fit.of(values);
        for (Map.Entry<Fit.Fault, String> fault : ofTheRest.faults().entrySet()) {
            fit = fit.withFault(fault.getKey(), fault.getValue());
        }
        String stopped = IntStream.range(0, values.length)
                .filter(k -> side(problem, values, k) != 0)
                .mapToObj(k -> problem.coefficients().get(k) + " ended at its bound of " + values[k])
                .collect(Collectors.joining(", "));
        return stopped.isEmpty() ? fit : fit.withFault(Fit.Fault.AT_BOUND, stopped);
    }
}
