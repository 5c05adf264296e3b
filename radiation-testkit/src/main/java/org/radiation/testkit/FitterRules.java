package org.radiation.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.radiation.api.Coefficient;
import org.radiation.api.Fit;
import org.radiation.api.FitProblem;
import org.radiation.api.Fitter;

/** The rules for a fitter. Each is tried on every problem that the fitter suits. */
final class FitterRules {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]*");
    private static final double TRIFLING_WEIGHT = 1e-9;

    private final Fitter fitter;
    private final double tolerance;

    FitterRules(Fitter fitter, double tolerance) {
        this.fitter = fitter;
        this.tolerance = tolerance;
    }

    void hasAnId() {
        if (!ID.matcher(fitter.id()).matches()) {
            throw new AssertionError("'" + fitter.id() + "' cannot follow --fitter: use letters, digits and hyphens");
        }
    }

    void recoversKnownCoefficients() {
        if (suitedCurves().isEmpty()) {
            throw new AssertionError(fitter.id() + " suits none of " + List.of(Curve.values()) + ": widen suits()");
        }
        for (Curve curve : suitedCurves()) {
            Fit fit = fit(curve, curve.exactProblem(Curve.ROWS));
            requireTruth(curve, fit, "mend the search, refuse such problems in suits(), or override tolerance()");
            require(fit.faults().isEmpty(), curve, fit, "name no fault in a sound fit");
        }
    }

    void respectsBounds() {
        for (Curve curve : suitedCurves()) {
            double truth = curve.truth()[0];
            requireWithin(curve, Coefficient.withoutDefault("a", 1).within(truth + 0.1, 2));
            requireWithin(curve, Coefficient.withoutDefault("a", 0.05).within(0, truth - 0.1));
        }
    }

    private void requireWithin(Curve curve, Coefficient bounded) {
        List<Coefficient> unknowns = new ArrayList<>(curve.unknowns());
        unknowns.set(0, bounded);
        FitProblem problem =
                curve.problem(unknowns, curve.values(curve.truth(), Curve.ROWS)).build();
        if (fitter.suits(problem)) {
            Fit fit = fit(curve, problem);
            for (int k = 0; k < unknowns.size(); k++) {
                Coefficient unknown = unknowns.get(k);
                require(
                        fit.values()[k] >= unknown.lower() && fit.values()[k] <= unknown.upper(),
                        curve,
                        fit,
                        "keep " + unknown + " within its bounds, " + unknown.lower() + " to " + unknown.upper());
            }
        }
    }

    /** The wrong rows are the majority, so that a robust fitter cannot pass by taking them for outliers. */
    void respectsWeights() {
        double[] weights = IntStream.range(0, Curve.ROWS)
                .mapToDouble(row -> row % 3 == 0 ? 1 : TRIFLING_WEIGHT)
                .toArray();
        for (Curve curve : suitedCurves()) {
            double[] observations = curve.values(curve.truth(), Curve.ROWS);
            Arrays.setAll(observations, row -> observations[row] * (weights[row] == 1 ? 1 : 1.5));
            FitProblem problem = curve.problem(curve.unknowns(), observations)
                    .weights(weights)
                    .build();
            if (fitter.suits(problem)) {
                requireTruth(curve, fit(curve, problem), "multiply each squared error by FitProblem.weight(row)");
            }
        }
    }

    void namesTooFewRows() {
        for (Curve curve : suitedCurves()) {
            for (int rows = 0; rows <= curve.truth().length; rows++) {
                FitProblem problem = curve.exactProblem(rows);
                if (fitter.suits(problem)) {
                    Fit fit = fit(curve, problem);
                    require(
                            fit.faults().containsKey(Fit.Fault.TOO_FEW_ROWS),
                            curve,
                            fit,
                            "with " + rows + " rows, return the start with the fault TOO_FEW_ROWS");
                }
            }
        }
    }

    void isDeterministic() {
        for (Curve curve : suitedCurves()) {
            Fit first = noisyFit(curve, 0);
            noisyFit(curve, 1);
            requireSame(
                    curve, noisyFit(curve, 0), first, "seed any random numbers afresh, and keep nothing between fits");
        }
    }

    void isThreadSafe() throws InterruptedException, ExecutionException {
        String remedy = "another thread was using it, so keep working values in local variables";
        for (Curve curve : suitedCurves()) {
            List<Fit> raced = Races.atOnce(thread -> noisyFit(curve, thread));
            for (int thread = 0; thread < raced.size(); thread++) {
                requireSame(curve, raced.get(thread), noisyFit(curve, thread), remedy);
            }
            Fit interleaved =
                    Races.interleaved(hook -> fit(curve, curve.noisyProblem(0, hook)), () -> noisyFit(curve, 1));
            requireSame(curve, interleaved, raced.get(0), remedy);
        }
    }

    private List<Curve> suitedCurves() {
        return Stream.of(Curve.values())
                .filter(curve -> fitter.suits(curve.exactProblem(Curve.ROWS)))
                .toList();
    }

    private Fit noisyFit(Curve curve, long seed) {
        return fit(curve, curve.noisyProblem(seed, () -> {}));
    }

    private Fit fit(Curve curve, FitProblem problem) {
        Fit fit;
        try {
            fit = fitter.fit(problem);
        } catch (RuntimeException e) {
            throw new AssertionError(
                    fitter.id() + " threw " + e + " on " + problem.size() + " rows of " + curve
                            + ": name trouble with Fit.withFault instead",
                    e);
        }
        require(fit.values().length == problem.coefficients().size(), curve, fit, "give one value for each unknown");
        return fit;
    }

    private void requireTruth(Curve curve, Fit fit, String remedy) {
        double[] truth = curve.truth();
        boolean close =
                IntStream.range(0, truth.length).allMatch(k -> Math.abs(fit.values()[k] - truth[k]) <= tolerance);
        require(close, curve, fit, "the answer is " + Arrays.toString(truth) + "; " + remedy);
    }

    private void requireSame(Curve curve, Fit fit, Fit earlier, String remedy) {
        boolean same =
                Arrays.equals(fit.values(), earlier.values()) && fit.faults().equals(earlier.faults());
        require(same, curve, fit, "the same problem also gave " + earlier + "; " + remedy);
    }

    private void require(boolean holds, Curve curve, Fit fit, String remedy) {
        if (!holds) {
            throw new AssertionError(fitter.id() + " fitted " + curve + " as " + fit + ": " + remedy);
        }
    }
}
