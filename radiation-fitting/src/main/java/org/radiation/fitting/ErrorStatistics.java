package org.radiation.fitting;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.radiation.api.Column;

/**
 * The usual measures of error. An error is the estimate less the measurement, so a positive bias is an overestimate.
 *
 * <p>A measure that the data leave undefined is {@code NaN}.
 */
public final class ErrorStatistics {
    private final double[] estimated;
    private final double[] measured;
    private final double meanMeasured;

    private ErrorStatistics(double[] estimated, double[] measured) {
        this.estimated = estimated;
        this.measured = measured;
        meanMeasured = Arrays.stream(measured).sum() / measured.length;
    }

    /** Compares two columns on the rows where both have a value. */
    public static ErrorStatistics of(Column estimated, Column measured) {
        if (estimated.size() != measured.size()) {
            throw new IllegalArgumentException(
                    estimated.size() + " estimates for " + measured.size() + " measurements");
        }
        int[] rows = IntStream.range(0, measured.size())
                .filter(row -> estimated.has(row) && measured.has(row))
                .toArray();
        return new ErrorStatistics(
                Arrays.stream(rows).mapToDouble(estimated::get).toArray(),
                Arrays.stream(rows).mapToDouble(measured::get).toArray());
    }

    /** Returns n, the number of pairs. */
    public int count() {
        return measured.length;
    }

    /** Returns the mean bias error. */
    public double mbe() {
        return mean((e, m) -> e - m);
    }

    /** Returns the mean absolute error. */
    public double mae() {
        return mean((e, m) -> abs(e - m));
    }

    /** Returns the root mean square error. */
    public double rmse() {
        return sqrt(meanSquareError());
    }

    /** Returns the mean bias error in percent of the mean measurement. */
    public double mbePct() {
        return ratio(100 * mbe(), meanMeasured);
    }

    /** Returns the mean absolute error in percent of the mean measurement. */
    public double maePct() {
        return ratio(100 * mae(), meanMeasured);
    }

    /** Returns the root mean square error in percent of the mean measurement. */
    public double rmsePct() {
        return ratio(100 * rmse(), meanMeasured);
    }

    /** Returns the mean of the errors, each in percent of its own measurement; measurements of 0 are left out. */
    public double mpePct() {
        return percentErrors().average().orElse(Double.NaN);
    }

    /** Returns the mean size of the errors, each in percent of its own measurement. */
    public double mapePct() {
        return percentErrors().map(Math::abs).average().orElse(Double.NaN);
    }

    /** Returns Pearson's correlation coefficient. */
    public double r() {
        double meanEstimate = mean((e, m) -> e);
        double covariance = mean((e, m) -> (e - meanEstimate) * (m - meanMeasured));
        return ratio(covariance, sqrt(mean((e, m) -> square(e - meanEstimate)) * measuredVariance()));
    }

    /** Returns the square of {@link #r()}, which is blind to bias. */
    public double r2() {
        return square(r());
    }

    /** Returns the Nash-Sutcliffe efficiency: 1 is perfect, and 0 is no better than the mean measurement. */
    public double nashSutcliffe() {
        return 1 - ratio(meanSquareError(), measuredVariance());
    }

    /** Returns Willmott's (1981) index of agreement, from 0 to 1. */
    public double willmottD() {
        return 1 - ratio(meanSquareError(), mean((e, m) -> square(abs(e - meanMeasured) + abs(m - meanMeasured))));
    }

    /** Returns Stone's (1993) t: the size of the bias in standard errors, taking rows as independent. */
    public double stoneT() {
        double bias = mbe();
        return sqrt(ratio((count() - 1) * square(bias), mean((e, m) -> square(e - m - bias))));
    }

    private double meanSquareError() {
        return mean((e, m) -> square(e - m));
    }

    private double measuredVariance() {
        return mean((e, m) -> square(m - meanMeasured));
    }

    private DoubleStream percentErrors() {
        return IntStream.range(0, count())
                .filter(i -> measured[i] != 0)
                .mapToDouble(i -> 100 * (estimated[i] - measured[i]) / measured[i]);
    }

    private double mean(DoubleBinaryOperator ofPair) {
        double sum = 0;
        for (int i = 0; i < measured.length; i++) {
            sum += ofPair.applyAsDouble(estimated[i], measured[i]);
        }
        return sum / measured.length;
    }

    private static double ratio(double numerator, double denominator) {
        return denominator == 0 ? Double.NaN : numerator / denominator;
    }

    private static double square(double x) {
        return x * x;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "RMSE %.3f (%.1f%%), MBE %+.3f, r %.3f, n %d", rmse(), rmsePct(), mbe(), r(), count());
    }
}
