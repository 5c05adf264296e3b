package org.radiation.fitting.internal.validation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A mean, and the half-width of its 95% confidence interval when only blocks of observations are independent.
 *
 * @param value the mean over all observations
 * @param margin infinite if there is only one block
 */
public record BlockMean(double value, double margin) {
    static BlockMean of(int[] blockOf, int blocks, IntToDoubleFunction ofObservation) {
        double mean =
                IntStream.range(0, blockOf.length).mapToDouble(ofObservation).sum() / blockOf.length;
        if (blocks < 2) {
            return new BlockMean(mean, Double.POSITIVE_INFINITY);
        }
        double[] deviations = new double[blocks];
        for (int i = 0; i < blockOf.length; i++) {
            deviations[blockOf[i]] += ofObservation.applyAsDouble(i) - mean;
        }
        double variance = Arrays.stream(deviations).map(d -> d * d).sum() * blocks / (blocks - 1);
        double t = new TDistribution(blocks - 1).inverseCumulativeProbability(0.975);
        return new BlockMean(mean, t * Math.sqrt(variance) / blockOf.length);
    }

    /** Tells whether the mean could be zero but for chance. */
    public boolean isWithinNoise() {
        return Math.abs(value) <= margin;
    }
}
