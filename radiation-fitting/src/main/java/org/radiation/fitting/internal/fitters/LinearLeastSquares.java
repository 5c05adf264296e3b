package org.radiation.fitting.internal.fitters;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.radiation.api.Fit;
import org.radiation.api.FitProblem;
import org.radiation.api.Fitter;

/** Weighted least squares for linear problems, in one step by QR decomposition. */
public final class LinearLeastSquares implements Fitter {
    @Override
    public String id() {
        return "least-squares";
    }

    @Override
    public boolean suits(FitProblem problem) {
        return problem.isLinear();
    }

    @Override
    public Fit fit(FitProblem problem) {
        return Problems.tooFewRows(problem).orElseGet(() -> ActiveSet.solve(problem, LinearLeastSquares::solve));
    }

    private static Fit solve(FitProblem problem) {
        double[] values = problem.start();
        double[][] design = Problems.weightedJacobian(problem, values);
        double[] lengths = Problems.normalise(design);
        QRDecomposition qr = new QRDecomposition(new Array2DRowRealMatrix(design, false));
        RealMatrix r = qr.getR();
        Fit checked = Problems.checkIndependence(Fit.of(values), problem, k -> r.getEntry(k, k));
        if (!checked.faults().isEmpty()) {
            return checked;
        }
        RealVector step = qr.getSolver().solve(new ArrayRealVector(Problems.weightedResiduals(problem, values), false));
        Arrays.setAll(values, k -> values[k] + step.getEntry(k) / lengths[k]);
        return Fit.of(values);
    }
}
