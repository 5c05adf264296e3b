package org.radiation.fitting.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.radiation.api.Coefficient;
import org.radiation.api.Column;
import org.radiation.api.FitProblem;
import org.radiation.fitting.ErrorStatistics;

class ValidationTest {
    private static double standardErrorOfMean(double correlation) {
        Random random = new Random(1);
        double[] y = new double[40_000];
        for (int i = 1; i < y.length; i++) {
            y[i] = correlation * y[i - 1] + random.nextGaussian();
        }
        FitProblem problem = FitProblem.builder(
                        List.of(Coefficient.of("mean", 0)),
                        y,
                        c -> Arrays.stream(y).map(any -> c[0]).toArray())
                .linear(true)
                .build();
        return StandardErrors.of(
                problem, new double[] {Arrays.stream(y).average().orElseThrow()})[0];
    }

    /** The mean of a first-order autoregression with unit shocks has a standard error of 1 / ((1 - rho) sqrt(n)). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.8})
    void standardErrorsAllowForCorrelation(double rho) {
        assertThat(standardErrorOfMean(rho)).isCloseTo(1 / ((1 - rho) * 200), withinPercentage(12));
    }

    @Test
    void aYearIsNeverSplitBetweenFittingAndTesting() {
        int[] years = IntStream.range(0, 12 * 365).map(day -> 2000 + day / 365).toArray();
        Folds folds = Folds.of(new int[years.length], years, false);
        assertThat(folds.count()).isEqualTo(5);
        for (int fold = 0; fold < folds.count(); fold++) {
            assertThat(Arrays.stream(folds.heldOut(fold))
                            .map(i -> years[i])
                            .distinct()
                            .boxed()
                            .toList())
                    .doesNotContainAnyElementsOf(Arrays.stream(folds.training(fold))
                            .map(i -> years[i])
                            .distinct()
                            .boxed()
                            .toList());
        }
    }

    @Test
    void monthsAndStationsAreLeftOutSingly() {
        assertThat(Folds.of(new int[12], new int[12], true).heldOut(4)).containsExactly(4);
        assertThat(Folds.of(new int[] {0, 0, 3, 3, 3, 7}, new int[6], false).heldOut(1))
                .containsExactly(2, 3, 4);
    }

    /** With one observation a block this is Student's interval: t(0.975, 3) = 3.182, s = 1.291. */
    @Test
    void theMarginOfAMeanIsStudents() {
        BlockMean mean = Folds.of(new int[4], new int[4], true).mean(i -> i + 1);
        assertThat(mean.value()).isEqualTo(2.5);
        assertThat(mean.margin()).isCloseTo(3.182 * 1.291 / 2, within(0.001));
    }

    @Test
    void aBandLeavesFivePercentOnEachSide() {
        assertThat(ErrorBand.of(IntStream.rangeClosed(-99, 99).asDoubleStream().toArray()))
                .isEqualTo(new ErrorBand(-90, 90));
    }

    /** Of two models, one better on all six measures, each is half a span from the median on each. */
    @Test
    void theIndicatorRewardsEveryMeasure() {
        Column measured = Column.of(10, 12, 14, 16);
        assertThat(PerformanceIndicator.of(List.of(
                        ErrorStatistics.of(Column.of(10.1, 11.9, 14.1, 16), measured),
                        ErrorStatistics.of(Column.of(13, 13, 17, 18), measured))))
                .containsExactly(new double[] {3, -3}, within(1e-12));
    }
}
