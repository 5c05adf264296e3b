package org.radiation.models.global.internal.temperature;

import static java.lang.Math.pow;
import static org.radiation.api.Variable.PRECIP_MM;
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
 * The clearness index from a power of the daily temperature range dT, lowered by the rain P, in mm.
 *
 * <pre>
 * H/H0 = a dT^b (1 + c P + d P^2)
 * </pre>
 *
 * <p>De Jong and Stewart (1993), Can. J. Plant Sci. 73:509.
 */
public final class DeJongStewart implements GlobalModel {
    private static final Coefficient A = Coefficient.withoutDefault("a", 0.14).within(0.001, 1);
    private static final Coefficient B = Coefficient.withoutDefault("b", 0.55).within(0, 2);
    private static final Coefficient C = Coefficient.withoutDefault("c", -0.02).within(-1, 1);
    private static final Coefficient D = Coefficient.withoutDefault("d", 0.0003).within(-0.1, 0.1);

    private static final ModelInfo INFO = ModelInfo.builder("de-jong-stewart", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a dT^b (1 + c P + d P^2)")
            .requiredInputs(TMIN_C, TMAX_C, PRECIP_MM)
            .coefficients(A, B, C, D)
            .provenance(Provenance.builder(
                            "De Jong and Stewart (1993), Can. J. Plant Sci. 73:509", Sourcing.PARTLY_CONFIRMED)
                    .region("Western Canada")
                    .notes("The last term runs away in heavier rain than the calibration saw. The form is as in"
                            + " Sarkar and Sifat (2016), Renewables 3:6.")
                    .timeSteps(TimeStep.DAILY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double rainMm = day.get(PRECIP_MM);
        return c.get(A) * pow(day.temperatureRangeC(), c.get(B)) * (1 + c.get(C) * rainMm + c.get(D) * rainMm * rainMm);
    }
}
