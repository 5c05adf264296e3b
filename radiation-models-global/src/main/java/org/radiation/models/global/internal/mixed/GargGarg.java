package org.radiation.models.global.internal.mixed;

import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.SUNSHINE_H;
import static org.radiation.api.Variable.TMEAN_C;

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
 * Angstrom's line in the sunshine fraction s, lowered by the water content W of the air.
 *
 * <pre>
 * H/H0 = a + b s + c W
 * W = (RH / 100) (4.7923 + 0.3647 T + 0.0055 T^2 + 0.0003 T^3), in g/m3
 * </pre>
 *
 * <p>Garg and Garg, Energy Convers. Manage., as quoted by Bhuiyan, Estimation of Solar Radiation: An Empirical Model
 * for Bangladesh, eqs. 1 and 5.
 */
public final class GargGarg implements GlobalModel {
    private static final Coefficient A = Coefficient.of("a", 0.414);
    private static final Coefficient B = Coefficient.of("b", 0.400);
    private static final Coefficient C = Coefficient.of("c", -0.0055);

    private static final ModelInfo INFO = ModelInfo.builder("garg-garg", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s + c W; W = (RH / 100) (4.7923 + 0.3647 T + 0.0055 T^2 + 0.0003 T^3), in g/m3")
            .requiredInputs(SUNSHINE_H, TMEAN_C, RH_PCT)
            .coefficients(A, B, C)
            .linear()
            .provenance(Provenance.builder(
                            "Garg and Garg, Energy Convers. Manage., as quoted by Bhuiyan, Estimation of"
                                    + " Solar Radiation: An Empirical Model for Bangladesh, eqs. 1 and 5",
                            Sourcing.CONFIRMED)
                    .region("India")
                    .notes("The cubic for W is far too low in frost.")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("tmean_c", day -> day.get(TMEAN_C), 0, 40)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) + c.get(B) * day.sunshineFraction() + c.get(C) * absoluteHumidityGm3(day);
    }

    private static double absoluteHumidityGm3(Day day) {
        double t = day.get(TMEAN_C);
        return day.get(RH_PCT) / 100 * (4.7923 + t * (0.3647 + t * (0.0055 + t * 0.0003)));
    }
}
