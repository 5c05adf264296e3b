package org.radiation.models.global.internal.temperature;

import static java.lang.Math.exp;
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
 * Bristow and Campbell's saturating curve in the daily temperature range, lowered for each wet day around this one.
 *
 * <pre>
 * H = H0 a (1 - exp(-b dT2^c)) (1 + d r(-1) + e r(0) + f r(+1)) + g
 * dT2 = Tmax less the mean of this and the next day's Tmin
 * r = 1 if it rained yesterday (-1), today (0) or tomorrow (+1), else 0
 * </pre>
 *
 * <p>Liu and Scott (2001), Agric. For. Meteorol. 106:41.
 */
public final class LiuScott implements GlobalModel {
    private static final Coefficient A = Coefficient.withoutDefault("a", 0.72).within(0.2, 1.5);
    private static final Coefficient B = Coefficient.withoutDefault("b", 0.04).within(0.0001, 2);
    private static final Coefficient C = Coefficient.withoutDefault("c", 1.5).within(0.3, 5);
    private static final Coefficient D = Coefficient.withoutDefault("d", -0.03).within(-1, 1);
    private static final Coefficient E = Coefficient.withoutDefault("e", -0.15).within(-1, 1);
    private static final Coefficient F = Coefficient.withoutDefault("f", -0.03).within(-1, 1);
    private static final Coefficient G = Coefficient.withoutDefault("g", 0.3).within(-10, 10);

    private static final ModelInfo INFO = ModelInfo.builder("liu-scott", Output.GLOBAL_MJ)
            .equation("H = H0 a (1 - exp(-b dT2^c)) (1 + d r(-1) + e r(0) + f r(+1)) + g;"
                    + " dT2 = Tmax less the mean of this and the next day's Tmin;"
                    + " r = 1 if it rained yesterday (-1), today (0) or tomorrow (+1), else 0")
            .requiredInputs(TMIN_C, TMAX_C, PRECIP_MM)
            .coefficients(A, B, C, D, E, F, G)
            .provenance(
                    Provenance.builder("Liu and Scott (2001), Agric. For. Meteorol. 106:41", Sourcing.PARTLY_CONFIRMED)
                            .region("Australia")
                            .notes("A neighbouring day without a record counts as dry. The form was seen only in"
                                    + " software of unknown origin.")
                            .timeSteps(TimeStep.DAILY)
                            .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double dryClearness = c.get(A) * (1 - exp(-c.get(B) * pow(TemperatureRange.overTwoNightsC(day), c.get(C))));
        double rainFactor = 1 + WetDays.effect(day, c.get(D), c.get(E), c.get(F));
        return day.extraterrestrialMj() * dryClearness * rainFactor + c.get(G);
    }
}
