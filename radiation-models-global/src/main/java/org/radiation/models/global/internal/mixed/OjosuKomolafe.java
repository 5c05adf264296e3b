package org.radiation.models.global.internal.mixed;

import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.SUNSHINE_H;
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
import org.radiation.api.Variable;

/**
 * Angstrom's line in the sunshine fraction s, with terms for the ratios of temperature and of relative humidity to
 * their maxima. Undefined unless the maximum temperature is above freezing.
 *
 * <pre>
 * H/H0 = a + b s + c Tmin / Tmax + d RH / RHmax
 * </pre>
 *
 * <p>Ojosu and Komolafe (1987), Nigerian J. Solar Energy 6:69.
 */
public final class OjosuKomolafe implements GlobalModel {
    private static final Variable RH_MAX_PCT = Variable.of("rh_max_pct", 1, 100);

    private static final Coefficient A = Coefficient.withoutDefault("a", 0.4);
    private static final Coefficient B = Coefficient.withoutDefault("b", 0.45);
    private static final Coefficient C = Coefficient.withoutDefault("c", -0.1);
    private static final Coefficient D = Coefficient.withoutDefault("d", -0.1);

    private static final ModelInfo INFO = ModelInfo.builder("ojosu-komolafe", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s + c Tmin / Tmax + d RH / RHmax")
            .requiredInputs(SUNSHINE_H, TMIN_C, TMAX_C, RH_PCT)
            .optionalInputs(RH_MAX_PCT)
            .coefficients(A, B, C, D)
            .linear()
            .provenance(
                    Provenance.builder("Ojosu and Komolafe (1987), Nigerian J. Solar Energy 6:69", Sourcing.UNCONFIRMED)
                            .region("South-western Nigeria")
                            .notes("Without a column rh_max_pct, the air is taken to reach saturation at night.")
                            .timeSteps(TimeStep.MONTHLY)
                            .validFor("tmax_c", day -> day.get(TMAX_C), 5, TMAX_C.maximum())
                            .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double maximumC = day.get(TMAX_C);
        if (maximumC <= 0) {
            return Double.NaN;
        }
        return c.get(A)
                + c.get(B) * day.sunshineFraction()
                + c.get(C) * day.get(TMIN_C) / maximumC
                + c.get(D) * day.get(RH_PCT) / maximumHumidityPct(day);
    }

    private static double maximumHumidityPct(Day day) {
        double measuredPct = day.get(RH_MAX_PCT);
        return Double.isNaN(measuredPct) ? 100 : measuredPct;
    }
}
