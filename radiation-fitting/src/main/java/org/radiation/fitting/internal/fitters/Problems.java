package org.radiation.fitting.internal.fitters;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.radiation.api.Coefficient;
import org.radiation.api.Fit;
import org.radiation.api.FitProblem;

/** Views of a {@link FitProblem}, and checks, that the fitters share. */
final class Problems {
    /** A unit column closer than this to the span of the others is noise, given slopes from finite differences. */
    private static final double INDEPENDENCE = 1e-7;

    private Problems() {}

    /** Returns the fit to give when the rows do not outnumber the unknowns. */
    static Optional<Fit> tooFewRows(FitProblem problem) {
        int unknowns = problem.coefficients().size();
        return problem.size() > unknowns
                ? Optional.empty()
                : Optional.of(Fit.of(problem.start())
                        .withFault(
                                Fit.Fault.TOO_FEW_ROWS,
                                problem.size() + " rows cannot settle " + unknowns + " coefficients"));
    }

    /** Returns observation less prediction, times the root of the weight. */
    static double[] weightedResiduals(FitProblem problem, double[] values) {
        double[] residuals = problem.predict(values);
        for (int row = 0; row < residuals.length; row++) {
            residuals[row] = (problem.observation(row) - residuals[row]) * Math.sqrt(problem.weight(row));
        }
        return residuals;
    }

    /** Returns a new Jacobian, each row times the root of its weight. */
    static double[][] weightedJacobian(FitProblem problem, double[] values) {
        double[][] slopes = problem.jacobian(values);
        double[][] weighted = new double[slopes.length][values.length];
        for (int row = 0; row < slopes.length; row++) {
            double rootWeight = Math.sqrt(problem.weight(row));
            for (int k = 0; k < values.length; k++) {
                weighted[row][k] = slopes[row][k] * rootWeight;
            }
        }
        return weighted;
    }

    /** Scales each column to unit length in place, and returns the lengths that they had. */
    static double[] normalise(double[][] matrix) {
        double[] lengths = new double[matrix[0].length];
        for (double[] row : matrix) {
            for (int k = 0; k < lengths.length; k++) {
                lengths[k] += row[k] * row[k];
            }
        }
        Arrays.setAll(lengths, k -> lengths[k] > 0 ? Math.sqrt(lengths[k]) : 1);
        for (double[] row : matrix) {
            for (int k = 0; k < lengths.length; k++) {
                row[k] /= lengths[k];
            }
        }
        return lengths;
    }

    /** Marks a fit as collinear if the triangular factor of its unit columns shows one that adds nothing. */
    static Fit checkIndependence(Fit fit, FitProblem problem, IntToDoubleFunction diagonalOfR) {
        List<Coefficient> dependent = IntStream.range(0, problem.coefficients().size())
                .filter(k -> !(Math.abs(diagonalOfR.applyAsDouble(k)) > INDEPENDENCE))
                .mapToObj(problem.coefficients()::get)
                .toList();
        return dependent.isEmpty()
                ? fit
                : fit.withFault(
                        Fit.Fault.COLLINEAR,
                        "the inputs are collinear: the data cannot tell " + names(dependent)
                                + " from the other coefficients");
    }

    static String names(List<Coefficient> coefficients) {
        String first = coefficients.stream().limit(5).map(Coefficient::name).collect(Collectors.joining(", "));
        return coefficients.size() > 5 ? first + " and " + (coefficients.size() - 5) + " more" : first;
    }

    /** Returns the problem in the {@code free} coefficients alone, starting from {@code values}, the rest held there. */
    static FitProblem restricted(FitProblem problem, double[] values, int[] free, double[] weights) {
        double[] base = values.clone();
        UnaryOperator<double[]> expand = some -> {
            double[] all = base.clone();
            for (int i = 0; i < free.length; i++) {
                all[free[i]] = some[i];
            }
            return all;
        };
        List<Coefficient> unknowns = Arrays.stream(free)
                .mapToObj(k -> problem.coefficients().get(k).startingAt(base[k]))
                .toList();
        double[] observations = IntStream.range(0, problem.size())
                .mapToDouble(problem::observation)
                .toArray();
        FitProblem.Builder builder = FitProblem.builder(
                        unknowns, observations, some -> problem.predict(expand.apply(some)))
                .weights(weights)
                .linear(problem.isLinear());
        return (free.length == values.length ? builder.jacobian(problem::jacobian) : builder).build();
    }

    static double[] weights(FitProblem problem) {
        return IntStream.range(0, problem.size()).mapToDouble(problem::weight).toArray();
    }

    static double[] clamped(FitProblem problem, double[] values) {
        double[] inside = new double[values.length];
        Arrays.setAll(inside, k -> {
            Coefficient bounds = problem.coefficients().get(k);
            return Math.max(bounds.lower(), Math.min(bounds.upper(), values[k]));
        });
        return inside;
    }
}
