package org.radiation.testkit;

import java.util.Random;
import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.ModelInfo;

/** Values for a model's coefficients other than its own, such as a fit might try. */
final class TrialValues {
    /** Stands in for the size of a coefficient that starts at 0 and has no spread. */
    private static final double SIZE_OF_ZERO = 0.01;

    private TrialValues() {}

    /** Moves each coefficient that is not held by up to a share of its size, staying within its bounds. */
    static Coefficients near(ModelInfo info, double share, long seed) {
        Random random = new Random(seed);
        double[] values = info.coefficients().stream()
                .mapToDouble(coefficient -> moved(coefficient, share, random))
                .toArray();
        return Coefficients.of(info.coefficients(), values);
    }

    private static double moved(Coefficient coefficient, double share, Random random) {
        double start = coefficient.start();
        if (coefficient.isHeld()) {
            return start;
        }
        double size = Double.isFinite(coefficient.spread()) ? coefficient.spread() : Math.abs(start);
        double longest =
                Math.min(share * (size > 0 ? size : SIZE_OF_ZERO), (coefficient.upper() - coefficient.lower()) / 2);
        double step = longest * random.nextDouble(0.5, 1) * (random.nextBoolean() ? 1 : -1);
        boolean fits = start + step >= coefficient.lower() && start + step <= coefficient.upper();
        return fits ? start + step : start - step;
    }
}
