package org.radiation.testkit;

import java.util.function.IntToDoubleFunction;
import org.radiation.api.Coefficient;
import org.radiation.api.Fit;
import org.radiation.api.FitProblem;
import org.radiation.api.Fitter;

/** A sound, registered fitter for linear problems in one unknown. */
public class SlopeFitter implements Fitter {
    @Override
    public String id() {
        return "slope";
    }

    @Override
    public boolean suits(FitProblem problem) {
        return problem.isLinear() && problem.coefficients().size() == 1;
    }

    @Override
    public Fit fit(FitProblem problem) {
        if (problem.size() < 2) {
            return Fit.of(problem.start()).withFault(Fit.Fault.TOO_FEW_ROWS, "a slope needs two rows");
        }
        Coefficient bounds = problem.coefficients().get(0);
        return Fit.of(Math.max(bounds.lower(), Math.min(bounds.upper(), slope(problem, problem::weight))));
    }

    double slope(FitProblem problem, IntToDoubleFunction weight) {
        double[] x = problem.predict(new double[] {1});
        double products = 0;
        double squares = 0;
        for (int row = 0; row < x.length; row++) {
            products += weight.applyAsDouble(row) * x[row] * problem.observation(row);
            squares += weight.applyAsDouble(row) * x[row] * x[row];
        }
        return products / squares;
    }
}
