package org.radiation.models.global.internal.temperature;

import static java.lang.Math.sqrt;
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
 * Global radiation from the daily temperature range dT, the maximum temperature and the rain P, in mm.
 *
 * <pre>
 * H = a0 + a1 H0 sqrt(dT) + a2 Tmax + a3 P + a4 P^2
 * </pre>
 *
 * <p>Hunt, Kuchar and Swanton (1998), Agric. For. Meteorol. 91:293.
 */
public final class HuntRain implements GlobalModel {
    private static final Coefficient A0 = Coefficient.withoutDefault("a0", -0.3);
    private static final Coefficient A1 = Coefficient.withoutDefault("a1", 0.15);
    private static final Coefficient A2 = Coefficient.withoutDefault("a2", 0.05);
    private static final Coefficient A3 = Coefficient.withoutDefault("a3", -0.4);
    private static final Coefficient A4 = Coefficient.withoutDefault("a4", 0.006);

    private static final ModelInfo INFO = ModelInfo.builder("hunt-rain", Output.GLOBAL_MJ)
            .equation("H = a0 + a1 H0 sqrt(dT) + a2 Tmax + a3 P + a4 P^2")
            .requiredInputs(TMIN_C, TMAX_C, PRECIP_MM)
            .coefficients(A0, A1, A2, A3, A4)
            .linear()
            .provenance(Provenance.builder(
                            "Hunt, Kuchar and Swanton (1998), Agric. For. Meteorol. 91:293", Sourcing.PARTLY_CONFIRMED)
                    .region("Ontario, Canada")
                    .notes("The last term runs away in heavier rain than the calibration saw. Only the form was"
                            + " checked.")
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
        return c.get(A0)
                + c.get(A1) * day.extraterrestrialMj() * sqrt(day.temperatureRangeC())
                + c.get(A2) * day.get(TMAX_C)
                + c.get(A3) * rainMm
                + c.get(A4) * rainMm * rainMm;
    }
}
