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
 * Hargreaves and Samani's form in the daily temperature range dT, with an offset in MJ/m2.
 *
 * <pre>
 * H = a H0 sqrt(dT) + b
 * </pre>
 *
 * <p>Hunt, Kuchar and Swanton (1998), Agric. For. Meteorol. 91:293.
 */
public final class HuntSimple implements GlobalModel {
    private static final Coefficient A = Coefficient.withoutDefault("a", 0.16);
    private static final Coefficient B = Coefficient.withoutDefault("b", 0.1);

    private static final ModelInfo INFO = ModelInfo.builder("hunt-simple", Output.GLOBAL_MJ)
            .equation("H = a H0 sqrt(dT) + b")
            .requiredInputs(TMIN_C, TMAX_C)
            .coefficients(A, B)
            .linear()
            .provenance(Provenance.builder(
                            "Hunt, Kuchar and Swanton (1998), Agric. For. Meteorol. 91:293", Sourcing.PARTLY_CONFIRMED)
                    .region("Ontario, Canada")
                    .notes("The form is as in the R package sirad, which names it after Hargreaves.")
                    .timeSteps(TimeStep.DAILY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) * day.extraterrestrialMj() * sqrt(day.temperatureRangeC()) + c.get(B);
    }
}
