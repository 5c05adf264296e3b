package org.radiation.fitting.internal.fitters;

import java.util.Arrays;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;
import org.jspecify.annotations.Nullable;
import org.radiation.api.Fit;
import org.radiation.api.FitProblem;
import org.radiation.api.Fitter;

/** Weighted least squares within bounds, for any problem, by the method of Levenberg and Marquardt. */
public final class LevenbergMarquardt implements Fitter {
    private static final int MAX_ITERATIONS = 200;
    private static final double COST_TOLERANCE = 1e-9;

    /** Stands in for an undefined prediction, so that the optimiser takes a shorter step instead. */
    private static final double HOPELESS_RESIDUAL = 1e100;

    @Override
    public String id() {
        return "levenberg-marquardt";
    }

    @Override
    public Fit fit(FitProblem problem) {
        return Problems.tooFewRows(problem).orElseGet(() -> ActiveSet.solve(problem, LevenbergMarquardt::solve));
    }

    private static Fit solve(FitProblem problem) {
        Misfit misfit = new Misfit(problem);
        double[] values;
        try {
            values = new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(COST_TOLERANCE)
                    .withInitialStepBoundFactor(1)
                    .optimize(new LeastSquaresBuilder()
                            .model(misfit)
                            .target(new double[problem.size()])
                            .start(problem.start())
                            .parameterValidator(
                                    point -> new ArrayRealVector(Problems.clamped(problem, point.toArray()), false))
                            .lazyEvaluation(true)
                            .maxIterations(MAX_ITERATIONS)
                            .maxEvaluations(10 * MAX_ITERATIONS)
                            .build())
                    .getPoint()
                    .toArray();
        } catch (MathIllegalStateException e) {
            return Fit.of(misfit.latest)
                    .withFault(Fit.Fault.NOT_CONVERGED, "no convergence in " + MAX_ITERATIONS + " steps");
        }
        if (!Arrays.stream(problem.predict(values)).allMatch(Double::isFinite)) {
            return Fit.of(values).withFault(Fit.Fault.NOT_CONVERGED, "no convergence: the formula is undefined there");
        }
        double[][] slopes = misfit.computeJacobian(values).getData();
        Problems.normalise(slopes);
        RealMatrix r = new QRDecomposition(new Array2DRowRealMatrix(slopes, false)).getR();
        return Problems.checkIndependence(Fit.of(values), problem, k -> r.getEntry(k, k));
    }

    /** Weighted prediction less observation, which the optimiser drives towards zero. */
    private static final class Misfit implements ValueAndJacobianFunction {
        private final FitProblem problem;
        private double[] latest;
        private @Nullable RealMatrix latestJacobian;

        Misfit(FitProblem problem) {
            this.problem = problem;
            latest = problem.start();
        }

        @Override
        public RealVector computeValue(double[] values) {
            double[] misfits = Problems.weightedResiduals(problem, values);
            Arrays.setAll(misfits, row -> Double.isFinite(misfits[row]) ? -misfits[row] : HOPELESS_RESIDUAL);
            return new ArrayRealVector(misfits, false);
        }

        @Override
        public RealMatrix computeJacobian(double[] values) {
            if (latestJacobian == null || !Arrays.equals(values, latest)) {
                double[][] slopes = Problems.weightedJacobian(problem, values);
                for (double[] row : slopes) {
                    Arrays.setAll(row, k -> Double.isFinite(row[k]) ? row[k] : 0);
                }
                latest = values.clone();
                latestJacobian = new Array2DRowRealMatrix(slopes, false);
            }
            return latestJacobian;
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector point) {
            return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
        }
    }
}
