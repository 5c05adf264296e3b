package org.radiation.fitting.internal.fitters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.radiation.api.Coefficient;
import org.radiation.api.Fit;
import org.radiation.api.FitProblem;
import org.radiation.api.Fitter;
import org.radiation.fitting.internal.validation.StandardErrors;

class FittersTest {
    private static final double[] X = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};

    static Stream<Fitter> fitters() {
        return ServiceLoader.load(Fitter.class).stream().map(ServiceLoader.Provider::get);
    }

    private static FitProblem.Builder curve(
            double[] x, double[] y, BiFunction<double[], Double, Double> f, Coefficient... unknowns) {
        return FitProblem.builder(
                List.of(unknowns),
                y,
                c -> Arrays.stream(x).map(at -> f.apply(c, at)).toArray());
    }

    private static FitProblem line(double[] x, double[] y, Coefficient a, Coefficient b) {
        return curve(x, y, (c, at) -> c[0] + c[1] * at, a, b).linear(true).build();
    }

    private static Coefficient free(String name, double start) {
        return Coefficient.withoutDefault(name, start);
    }

    /** NIST StRD NoInt1, with its certified slope and standard deviation. */
    @Test
    void leastSquaresMatchesNoInt1() {
        double[] x = IntStream.rangeClosed(60, 70).asDoubleStream().toArray();
        double[] y = IntStream.rangeClosed(130, 140).asDoubleStream().toArray();
        FitProblem problem =
                curve(x, y, (c, at) -> c[0] * at, free("b1", 0)).linear(true).build();
        double[] values = new LinearLeastSquares().fit(problem).values();
        assertThat(values[0]).isCloseTo(2.07438016528926, within(1e-12));
        // Its residuals run in a straight line, so allowing for correlation must widen the certified figure.
        assertThat(StandardErrors.of(problem, values)[0]).isGreaterThan(0.0165289256198347);
    }

    /** NIST StRD Wampler1: an ill-conditioned quintic whose certified coefficients are all 1. */
    @Test
    void leastSquaresMatchesWampler1() {
        double[] x = IntStream.rangeClosed(0, 20).asDoubleStream().toArray();
        BiFunction<double[], Double, Double> quintic = (c, at) ->
                IntStream.range(0, 6).mapToDouble(k -> c[k] * Math.pow(at, k)).sum();
        double[] ones = {1, 1, 1, 1, 1, 1};
        double[] y = Arrays.stream(x).map(at -> quintic.apply(ones, at)).toArray();
        Coefficient[] unknowns =
                IntStream.range(0, 6).mapToObj(k -> free("b" + k, 0)).toArray(Coefficient[]::new);
        assertThat(new LinearLeastSquares()
                        .fit(curve(x, y, quintic, unknowns).linear(true).build())
                        .values())
                .containsExactly(ones, within(1e-8));
    }

    /** NIST StRD Misra1a from both of its starting points, with its certified values. */
    @ParameterizedTest
    @CsvSource({"500, 0.0001", "250, 0.0005"})
    void levenbergMarquardtMatchesMisra1a(double b1, double b2) {
        double[] x = {77.6, 114.9, 141.1, 190.8, 239.9, 289.0, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760.0};
        double[] y = {10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02, 44.82, 50.76, 55.05, 61.01, 66.40, 75.47, 81.78};
        FitProblem problem = curve(x, y, (c, at) -> c[0] * (1 - Math.exp(-c[1] * at)), free("b1", b1), free("b2", b2))
                .build();
        Fit fit = new LevenbergMarquardt().fit(problem);
        assertThat(fit.faults()).isEmpty();
        assertThat(fit.values()[0]).isCloseTo(238.94212918, withinPercentage(1e-4));
        assertThat(fit.values()[1]).isCloseTo(5.5015643181e-4, withinPercentage(1e-4));
    }

    /** With the slope held at 1, the best intercept of y = 1 + 2x is the mean of y - x, which is 5.5. */
    @Test
    void aBoundIsNamedAndTheOtherCoefficientsAdaptToIt() {
        double[] y = Arrays.stream(X).map(x -> 1 + 2 * x).toArray();
        for (Fitter fitter : List.of(new LinearLeastSquares(), new LevenbergMarquardt())) {
            Fit fit = fitter.fit(line(X, y, free("a", 0), free("b", 0.5).within(0, 1)));
            assertThat(fit.values()).containsExactly(new double[] {5.5, 1}, within(1e-6));
            assertThat(fit.faults()).containsOnly(Map.entry(Fit.Fault.AT_BOUND, "b ended at its bound of 1.0"));
        }
    }

    @ParameterizedTest
    @MethodSource("fitters")
    void everyFitterRecoversALineAndNamesTooFewRows(Fitter fitter) {
        double[] y = Arrays.stream(X).map(x -> 1 + 2 * x).toArray();
        assertThat(fitter.fit(line(X, y, free("a", 0), free("b", 0))).values())
                .containsExactly(new double[] {1, 2}, within(1e-5));
        assertThat(fitter.fit(line(new double[] {1, 2}, new double[] {3, 5}, free("a", 0), free("b", 0)))
                        .faults())
                .containsKey(Fit.Fault.TOO_FEW_ROWS);
    }

    @Test
    void collinearInputsAreNamed() {
        double[] constant = {3, 3, 3, 3, 3, 3, 3, 3, 3, 3};
        for (Fitter fitter : List.of(new LinearLeastSquares(), new LevenbergMarquardt(), new Huber())) {
            assertThat(fitter.fit(line(constant, X, free("a", 1), free("b", 1))).faults())
                    .containsKey(Fit.Fault.COLLINEAR);
        }
    }

    @Test
    void aFormulaThatIsNeverDefinedDoesNotConverge() {
        FitProblem problem = curve(X, X, (c, at) -> Math.sqrt(-1 - c[0] * c[0]), free("a", 1))
                .build();
        assertThat(new LevenbergMarquardt().fit(problem).faults()).containsKey(Fit.Fault.NOT_CONVERGED);
    }

    @Test
    void huberShrugsOffAnOutlierThatDragsLeastSquares() {
        double[] y = Arrays.stream(X)
                .map(x -> 1 + 2 * x + (x % 2 == 0 ? 0.05 : -0.05))
                .toArray();
        y[7] += 40;
        FitProblem problem = line(X, y, free("a", 0), free("b", 0));
        assertThat(new Huber().fit(problem).values()).containsExactly(new double[] {1, 2}, within(0.1));
        assertThat(new LinearLeastSquares().fit(problem).values()[1]).isGreaterThan(3);
    }

    /** For a constant, the posterior mean is mean * n s^2 / (n s^2 + 4 v), with v near 1 here. */
    @ParameterizedTest
    @CsvSource({"100, 0.0385", "10000, 0.1923"})
    void ridgeLeavesTheStartAsEvidenceGrows(int rows, double expected) {
        double[] y = IntStream.range(0, rows)
                .mapToDouble(i -> i % 2 == 0 ? 1.2 : -0.8)
                .toArray();
        FitProblem problem = curve(y, y, (c, at) -> c[0], free("level", 0).withSpread(0.1))
                .linear(true)
                .build();
        assertThat(new Ridge().fit(problem).values()[0]).isCloseTo(expected, within(0.001));
    }
}
