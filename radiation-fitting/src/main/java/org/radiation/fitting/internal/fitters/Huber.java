package org.radiation.fitting.internal.fitters;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.radiation.api.Fit;
import org.radiation.api.FitProblem;
import org.radiation.api.Fitter;

/**
 * A fit that outliers cannot drag far: Huber's (1964) loss, which is quadratic for small errors and linear for large
 * ones, minimised by reweighted least squares.
 */
public final class Huber implements Fitter {
    /** Where the loss turns linear, in standard deviations: 95% as efficient as least squares on normal errors. */
    private static final double KNEE = 1.345;

    private static final double MEDIAN_SIZE_OF_NORMAL_ERROR = 0.6745;
    private static final int MAX_ROUNDS = 100;
    private static final double SETTLED = 1e-5;

    @Override
    public String id() {
        return "huber";
    }

    @Override
    public Fit fit(FitProblem problem) {
        Fitter inner = problem.isLinear() ? new LinearLeastSquares() : new LevenbergMarquardt();
        int[] all = IntStream.range(0, problem.coefficients().size()).toArray();
        Fit fit = inner.fit(problem);
        double[] residuals = Problems.weightedResiduals(problem, fit.values());
        double negligible = Math.max(SETTLED * medianSize(residuals), 1e-10);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double knee = KNEE * medianSize(residuals) / MEDIAN_SIZE_OF_NORMAL_ERROR;
            if (knee <= negligible || fit.faults().keySet().stream().anyMatch(fault -> fault != Fit.Fault.AT_BOUND)) {
                return fit;
            }
            double[] before = residuals;
            double[] weights = new double[before.length];
            Arrays.setAll(weights, row -> problem.weight(row) * Math.min(1, knee / Math.abs(before[row])));
            fit = inner.fit(Problems.restricted(problem, fit.values(), all, weights));
            double[] after = Problems.weightedResiduals(problem, fit.values());
            if (IntStream.range(0, after.length).allMatch(row -> Math.abs(after[row] - before[row]) <= negligible)) {
                return fit;
            }
            residuals = after;
        }
        return fit.withFault(Fit.Fault.NOT_CONVERGED, "no convergence in " + MAX_ROUNDS + " rounds of reweighting");
    }

    private static double medianSize(double[] residuals) {
        double[] sizes = Arrays.stream(residuals).map(Math::abs).sorted().toArray();
        return sizes.length == 0 ? 0 : (sizes[sizes.length / 2] + sizes[(sizes.length - 1) / 2]) / 2;
    }
}
