package org.radiation.testkit;

import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.radiation.api.Fit;
import org.radiation.api.FitProblem;
import org.radiation.api.Fitter;

class BrokenFittersTest {
    private static void assertBreaks(Fitter fitter, String rule, String... advice) {
        Verdicts.assertBreaks(FitterContract.of(fitter), rule, advice);
    }

    private static Fitter named(String id) {
        return new SlopeFitter() {
            @Override
            public String id() {
                return id;
            }
        };
    }

    private static Fitter fitting(Function<FitProblem, Fit> method) {
        return new SlopeFitter() {
            @Override
            public Fit fit(FitProblem problem) {
                return method.apply(problem);
            }
        };
    }

    private static Fit unbounded(FitProblem problem) {
        return Fit.of(new SlopeFitter().slope(problem, problem::weight));
    }

    @Test
    void catchesABadOrUnregisteredId() {
        assertBreaks(named("my fitter"), "has an id", "hyphens");
        assertBreaks(named("lost"), "is registered", "META-INF/services/org.radiation.api.Fitter");
    }

    @Test
    void catchesAWrongAnswer() {
        String rule = "recovers known coefficients";
        assertBreaks(fitting(problem -> Fit.of(problem.start())), rule, "the answer is [0.7]");
        assertBreaks(fitting(problem -> Fit.of()), rule, "one value for each unknown");
        assertBreaks(fitting(problem -> unbounded(problem).withFault(Fit.Fault.COLLINEAR, "?")), rule, "name no fault");
    }

    @Test
    void catchesAFitterThatSuitsNothing() {
        Fitter idle = new SlopeFitter() {
            @Override
            public boolean suits(FitProblem problem) {
                return false;
            }
        };
        assertBreaks(idle, "recovers known coefficients", "suits none");
    }

    @Test
    void catchesIgnoredBoundsAndWeights() {
        assertBreaks(fitting(BrokenFittersTest::unbounded), "respects bounds", "keep a within");
        assertBreaks(
                fitting(problem -> Fit.of(new SlopeFitter().slope(problem, row -> 1))),
                "respects weights",
                "weight(row)");
    }

    @Test
    void catchesSilenceOrAnExceptionOnTooFewRows() {
        assertBreaks(fitting(BrokenFittersTest::unbounded), "names too few rows", "TOO_FEW_ROWS");
        assertBreaks(fitting(problem -> Fit.of(problem.observation(1))), "names too few rows", "threw", "withFault");
    }

    @Test
    void catchesRandomNumbersThatRunOnBetweenFits() {
        Random random = new Random(1);
        assertBreaks(fitting(problem -> Fit.of(random.nextDouble())), "is deterministic", "seed");
    }

    @Test
    void catchesAProblemKeptInAField() {
        FitProblem[] current = new FitProblem[1];
        Fitter forgetful = fitting(problem -> {
            current[0] = problem;
            problem.predict(problem.start());
            return unbounded(current[0]);
        });
        assertBreaks(forgetful, "is thread-safe", "local variables");
    }
}
