package org.radiation.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.radiation.api.Coefficient;
import org.radiation.api.FitProblem;

/** A formula in x from 0 to 1 with known coefficients, from which to make problems for a fitter. */
enum Curve {
    PROPORTION("y = a x", true, 0.7),
    LINE("y = a + b x", true, 0.25, 0.5),
    SATURATION("y = a (1 - exp(-3 b x))", false, 0.75, 1.2);

    static final int ROWS = 60;
    private static final double START = 1;
    private static final double LOWER = 0;
    private static final double UPPER = 2;

    private final String equation;
    private final boolean linear;

    @SuppressWarnings("ImmutableEnumChecker") // Only copies leave this class.
    private final double[] truth;

    Curve(String equation, boolean linear, double... truth) {
        this.equation = equation;
        this.linear = linear;
        this.truth = truth;
    }

    double[] truth() {
        return truth.clone();
    }

    /** Returns the unknowns, with finite bounds for the sake of fitters that search a box. */
    List<Coefficient> unknowns() {
        return Stream.of("a", "b")
                .limit(truth.length)
                .map(name -> Coefficient.withoutDefault(name, START).within(LOWER, UPPER))
                .toList();
    }

    /** Returns y at so many evenly spaced x. */
    double[] values(double[] c, int rows) {
        return IntStream.rangeClosed(1, rows)
                .mapToDouble(row -> (double) row / rows)
                .map(x -> switch (this) {
                    case PROPORTION -> c[0] * x;
                    case LINE -> c[0] + c[1] * x;
                    case SATURATION -> c[0] * (1 - Math.exp(-3 * c[1] * x));
                })
                .toArray();
    }

    /** Starts a problem that calls a hook before each prediction. */
    FitProblem.Builder problem(List<Coefficient> unknowns, double[] observations, Runnable hook) {
        return FitProblem.builder(unknowns, observations, c -> {
                    hook.run();
                    return values(c, observations.length);
                })
                .linear(linear);
    }

    FitProblem.Builder problem(List<Coefficient> unknowns, double[] observations) {
        return problem(unknowns, observations, () -> {});
    }

    FitProblem exactProblem(int rows) {
        return problem(unknowns(), values(truth, rows)).build();
    }

    /** Returns a problem whose answer differs with the seed. */
    FitProblem noisyProblem(long seed, Runnable hook) {
        Random random = new Random(seed);
        double[] observations = Arrays.stream(values(truth, ROWS))
                .map(y -> y + 0.02 * random.nextGaussian())
                .toArray();
        return problem(unknowns(), observations, hook).build();
    }

    @Override
    public String toString() {
        return equation;
    }
}
