package org.radiation.models.global.internal.temperature;

import static java.lang.Math.sqrt;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMIN_C;

import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.TimeStep;

/**
 * Hargreaves and Samani's form, with a coefficient that is a parabola in the daily temperature range dT.
 *
 * <pre>
 * H/H0 = (a dT^2 + b dT + c) sqrt(dT)
 * </pre>
 *
 * <p>Samani (2000), J. Irrig. Drain. Eng. 126:265.
 */
public final class Samani2000 implements GlobalModel {
    private static final Coefficient A = Coefficient.of("a", 0.00185);
    private static final Coefficient B = Coefficient.of("b", -0.0433);
    private static final Coefficient C = Coefficient.of("c", 0.4023);

    private static final ModelInfo INFO = ModelInfo.builder("samani-2000", Output.CLEARNESS_INDEX)
            .equation("H/H0 = (a dT^2 + b dT + c) sqrt(dT)")
            .requiredInputs(TMIN_C, TMAX_C)
            .coefficients(A, B, C)
            .linear()
            .provenance(Provenance.builder("Samani (2000), J. Irrig. Drain. Eng. 126:265", Sourcing.CONFIRMED)
                    .region("United States")
                    .notes("Gives more than a clear sky when the range passes 17 C, and falls as the range"
                            + " widens from 4.6 to 9.5 C.")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("temperature range", Day::temperatureRangeC, 0, 17)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double rangeC = day.temperatureRangeC();
        return (c.get(A) * rangeC * rangeC + c.get(B) * rangeC + c.get(C)) * sqrt(rangeC);
    }
}
