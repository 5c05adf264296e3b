package org.example.haze;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.radiation.api.Coefficient;
import org.radiation.api.Fit;
import org.radiation.api.FitProblem;
import org.radiation.api.Fitter;

/** Least squares without slopes: step up and down along each coefficient, and halve the step when nothing helps. */
public final class CompassSearch implements Fitter {
    private static final double FIRST_STEP = 0.1;
    private static final double LAST_STEP = 1e-8;
    private static final int MAX_ROUNDS = 50_000;

    @Override
    public String id() {
        return "compass-search";
    }

    @Override
    public Fit fit(FitProblem problem) {
        double[] values = problem.start();
        if (problem.size() <= values.length) {
            return Fit.of(values).withFault(Fit.Fault.TOO_FEW_ROWS, "it needs more rows than coefficients");
        }
        double step = FIRST_STEP;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double[] best = bestWithinOneStep(problem, values, step);
            if (Arrays.equals(best, values)) {
                step /= 2;
            }
            if (step < LAST_STEP) {
                return Fit.of(best);
            }
            values = best;
        }
        return Fit.of(values).withFault(Fit.Fault.NOT_CONVERGED, "the coefficients were still moving");
    }

    private static double[] bestWithinOneStep(FitProblem problem, double[] centre, double step) {
        double[] best = centre;
        double leastError = squaredError(problem, centre);
        for (int k = 0; k < centre.length; k++) {
            Coefficient bounds = problem.coefficients().get(k);
            for (double move : new double[] {step, -step}) {
                double[] trial = centre.clone();
                trial[k] = Math.max(bounds.lower(), Math.min(bounds.upper(), centre[k] + move));
                double error = squaredError(problem, trial);
                if (error < leastError) {
                    best = trial;
                    leastError = error;
                }
            }
        }
        return best;
    }

    private static double squaredError(FitProblem problem, double[] values) {
        double[] predictions = problem.predict(values);
        return IntStream.range(0, problem.size())
                .mapToDouble(row -> problem.weight(row) * Math.pow(predictions[row] - problem.observation(row), 2))
                .sum();
    }
}
