package org.radiation.fitting.internal.validation;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The range that held 90% of held-out errors.
 *
 * @param low the 5th percentile
 * @param high the 95th percentile
 */
public record ErrorBand(double low, double high) {
    private static final double TAIL = 0.05;

    /** With fewer errors than this the tails are unseen, and Student's t stands in for them. */
    private static final int ENOUGH_FOR_PERCENTILES = 60;

    /** Returns the band of two or more errors. */
    public static ErrorBand of(double[] errors) {
        int count = errors.length;
        if (count < ENOUGH_FOR_PERCENTILES) {
            double rms = Math.sqrt(Arrays.stream(errors).map(e -> e * e).sum() / count);
            double half = new TDistribution(count - 1).inverseCumulativeProbability(1 - TAIL) * rms;
            return new ErrorBand(-half, half);
        }
        double[] sorted = Arrays.stream(errors).sorted().toArray();
        int beyond = (int) (TAIL * (count + 1)) - 1;
        return new ErrorBand(Math.min(0, sorted[beyond]), Math.max(0, sorted[count - 1 - beyond]));
    }
}
