package org.radiation.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Observations, and predictions of them as a function of coefficients. Observations are in order of time.
 *
 * <p>Least squares minimises the sum of weight * (prediction - observation)^2.
 */
public final class FitProblem {
    /** Near the cube root of a double's precision, which is best for central differences. */
    private static final double RELATIVE_STEP = 6e-6;

    private static final double SMALLEST_SCALE = 1e-4;

    private final List<Coefficient> coefficients;
    private final double[] observations;
    private final double[] weights;
    private final UnaryOperator<double[]> predictions;
    private final @Nullable Function<double[], double[][]> jacobian;
    private final boolean linear;

    private FitProblem(Builder builder) {
        coefficients = builder.coefficients;
        observations = builder.observations;
        weights = builder.weights;
        predictions = builder.predictions;
        jacobian = builder.jacobian;
        linear = builder.linear;
    }

    /**
     * Starts a problem.
     *
     * @param coefficients the unknowns, with their start values and bounds
     * @param observations the values to come close to
     * @param predictions from values of the coefficients to a new array with a prediction for each observation
     */
    public static Builder builder(
            List<Coefficient> coefficients, double[] observations, UnaryOperator<double[]> predictions) {
        return new Builder(coefficients, observations, predictions);
    }

    /** Returns the unknowns. */
    public List<Coefficient> coefficients() {
        return coefficients;
    }

    /** Returns a new array of the unknowns' start values. */
    public double[] start() {
        return coefficients.stream().mapToDouble(Coefficient::start).toArray();
    }

    /** Returns the number of observations. */
    public int size() {
        return observations.length;
    }

    /** Returns one observation. */
    public double observation(int row) {
        return observations[row];
    }

    /** Returns the weight of one observation's squared error. */
    public double weight(int row) {
        return weights[row];
    }

    /** Tells whether predictions are linear in the coefficients, so that the Jacobian is the same everywhere. */
    public boolean isLinear() {
        return linear;
    }

    /** Returns a prediction for each observation; {@code NaN} where these values leave the formula undefined. */
    public double[] predict(double[] values) {
        return predictions.apply(values);
    }

    /** Returns the slope of each prediction along each coefficient, as {@code [row][coefficient]}. Do not modify it. */
    public double[][] jacobian(double[] values) {
        if (jacobian != null) {
            return jacobian.apply(values);
        }
        double[][] slopes = new double[size()][values.length];
        for (int k = 0; k < values.length; k++) {
            double step = linear ? 1 : RELATIVE_STEP * Math.max(Math.abs(values[k]), SMALLEST_SCALE);
            double[] above = values.clone();
            double[] below = values.clone();
            above[k] = Math.min(values[k] + step, coefficients.get(k).upper());
            below[k] = Math.max(values[k] - step, coefficients.get(k).lower());
            double[] high = predict(above);
            double[] low = predict(below);
            for (int row = 0; row < slopes.length; row++) {
                slopes[row][k] = (high[row] - low[row]) / (above[k] - below[k]);
            }
        }
        return slopes;
    }

    /** Collects the parts of a {@link FitProblem}. */
    public static final class Builder {
        private final List<Coefficient> coefficients;
        private final double[] observations;
        private final UnaryOperator<double[]> predictions;
        private double[] weights;
        private @Nullable Function<double[], double[][]> jacobian;
        private boolean linear;

        private Builder(List<Coefficient> coefficients, double[] observations, UnaryOperator<double[]> predictions) {
            if (!Arrays.stream(observations).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("Observations must be finite");
            }
            this.coefficients = List.copyOf(coefficients);
            this.observations = observations.clone();
            this.predictions = predictions;
            weights = new double[observations.length];
            Arrays.fill(weights, 1);
        }

        /** Sets a weight for each observation; otherwise all are 1. */
        public Builder weights(double[] weights) {
            if (weights.length != observations.length
                    || !Arrays.stream(weights).allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
                throw new IllegalArgumentException("Each observation needs a finite weight of 0 or more");
            }
            this.weights = weights.clone();
            return this;
        }

        /** Says whether predictions are linear in the coefficients. */
        public Builder linear(boolean linear) {
            this.linear = linear;
            return this;
        }

        /** Supplies the slopes; otherwise they come from central differences. */
        public Builder jacobian(Function<double[], double[][]> jacobian) {
            this.jacobian = jacobian;
            return this;
        }

        /** Returns the problem. */
        public FitProblem build() {
            return new FitProblem(this);
        }
    }
}
