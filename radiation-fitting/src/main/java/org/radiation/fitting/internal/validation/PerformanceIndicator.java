package org.radiation.fitting.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.radiation.fitting.ErrorStatistics;

/**
 * The Global Performance Indicator of Despotovic et al. (2015). Each measure is scaled from 0 to 1 across the models,
 * and a model scores the sum of its advantages over the median. Higher is better, among these models only.
 */
public final class PerformanceIndicator {
    /** All turned so that lower is better. */
    private static final List<ToDoubleFunction<ErrorStatistics>> MEASURES = List.of(
            errors -> Math.abs(errors.mbe()),
            ErrorStatistics::mae,
            ErrorStatistics::rmse,
            ErrorStatistics::mapePct,
            ErrorStatistics::stoneT,
            errors -> -errors.r2());

    private PerformanceIndicator() {}

    /** Returns each model's score. A measure that is undefined for some model counts for none. */
    public static double[] of(List<ErrorStatistics> models) {
        double[] scores = new double[models.size()];
        for (ToDoubleFunction<ErrorStatistics> measure : MEASURES) {
            double[] values = models.stream().mapToDouble(measure).toArray();
            double[] sorted = Arrays.stream(values).sorted().toArray();
            int count = sorted.length;
            double span = count == 0 ? 0 : sorted[count - 1] - sorted[0];
            if (span > 0) {
                double median = (sorted[count / 2] + sorted[(count - 1) / 2]) / 2;
                Arrays.setAll(scores, i -> scores[i] + (median - values[i]) / span);
            }
        }
        return scores;
    }
}
