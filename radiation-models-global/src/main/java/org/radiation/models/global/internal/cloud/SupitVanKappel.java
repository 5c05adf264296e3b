package org.radiation.models.global.internal.cloud;

import static java.lang.Math.sqrt;
import static org.radiation.api.Variable.CLOUD_OKTA;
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
 * Global radiation from the daily temperature range dT and the cloud cover.
 *
 * <pre>
 * H = H0 (a sqrt(dT) + b sqrt(1 - C)) + c
 * C = cloud cover in oktas / 8
 * </pre>
 *
 * <p>Supit and van Kappel (1998), Solar Energy 63:147.
 */
public final class SupitVanKappel implements GlobalModel {
    private static final Coefficient A = Coefficient.withoutDefault("a", 0.07);
    private static final Coefficient B = Coefficient.withoutDefault("b", 0.4);
    private static final Coefficient C = Coefficient.withoutDefault("c", -0.3);

    private static final ModelInfo INFO = ModelInfo.builder("supit-van-kappel", Output.GLOBAL_MJ)
            .equation("H = H0 (a sqrt(dT) + b sqrt(1 - C)) + c; C = cloud cover in oktas / 8")
            .requiredInputs(TMIN_C, TMAX_C, CLOUD_OKTA)
            .coefficients(A, B, C)
            .linear()
            .provenance(
                    Provenance.builder("Supit and van Kappel (1998), Solar Energy 63:147", Sourcing.PARTLY_CONFIRMED)
                            .region("Europe")
                            .notes("The coefficients differ from place to place, so calibrate them. Cloud cover should"
                                    + " be the mean of the daylight hours. The form is as in the R package sirad.")
                            .timeSteps(TimeStep.DAILY)
                            .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double openSky = 1 - day.get(CLOUD_OKTA) / 8;
        double clearness = c.get(A) * sqrt(day.temperatureRangeC()) + c.get(B) * sqrt(openSky);
        return day.extraterrestrialMj() * clearness + c.get(C);
    }
}
