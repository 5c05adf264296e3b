package org.radiation.models.global.internal.mixed;

import static java.lang.Math.min;
import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.SUNSHINE_H;
import static org.radiation.api.Variable.TMAX_C;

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
 * The reconstructed Sarawak correlation, with its location constant a scored from six descriptions of the site.
 *
 * <pre>
 * H/H0 = a + (Tmax / RH) s
 * a = 6 / (sum of the scores of the six coefficients)
 * </pre>
 *
 * <p>After Jakhrani, Othman, Rigit and Samo (2011), World Applied Sciences Journal 14, eq. 8 and table 1.
 */
public final class JakhraniReconstructedSite implements GlobalModel {
    private static final Coefficient TEMPERATURE_C =
            Coefficient.withoutDefault("temperature_c", 27).within(0, 50).held();
    private static final Coefficient WIND_MS =
            Coefficient.withoutDefault("wind_ms", 1.5).within(0, 60).held();
    private static final Coefficient CLOUD_OKTA =
            Coefficient.withoutDefault("cloud_okta", 7).within(1, 8).held();
    private static final Coefficient RAINFALL =
            Coefficient.withoutDefault("rainfall", 5).within(1, 5).held();
    private static final Coefficient VEGETATION =
            Coefficient.withoutDefault("vegetation", 5).within(1, 5).held();
    private static final Coefficient POLLUTION =
            Coefficient.withoutDefault("pollution", 4).within(1, 5).held();

    private static final ModelInfo INFO = ModelInfo.builder("jakhrani-reconstructed-site", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + (Tmax / RH) s; a = 6 / (sum of the scores of the six coefficients)")
            .requiredInputs(SUNSHINE_H, TMAX_C, RH_PCT)
            .coefficients(TEMPERATURE_C, WIND_MS, CLOUD_OKTA, RAINFALL, VEGETATION, POLLUTION)
            .linear()
            .derivedValue("a", JakhraniReconstructedSite::locationConstant)
            .provenance(Provenance.builder(
                            "After Jakhrani, Othman, Rigit and Samo (2011), World Applied Sciences"
                                    + " Journal 14, eq. 8 and table 1",
                            Sourcing.RECONSTRUCTED)
                    .region("Sarawak, Malaysia")
                    .notes("This is a reconstruction, not the authors' equation: their eq. 7 is missing from the"
                            + " available copy, and this is the simplest form that fits the text around it. The"
                            + " scores are the authors'. Give the site's long-term means."
                            + " temperature_c: 1 below 10, 2 from 10, 3 from 20, 4 from 30, 5 from 40."
                            + " wind_ms: 1 below 2, 2 from 2, 3 from 4, 4 from 6, 5 above 8."
                            + " cloud_okta: its own value, 1 to 8. For the rest, give the score."
                            + " rainfall: 1 none or light, 2 low, 3 all year with a long dry season, 4 all year with"
                            + " a short dry season, 5 all year."
                            + " vegetation: 1 desert, 2 grass and herbs, 3 broadleaf evergreen shrubs, 4 broadleaf"
                            + " deciduous trees, 5 broadleaf evergreen trees."
                            + " pollution by particles: 1 extreme, 2 high, 3 medium, 4 low, 5 none.")
                    .timeSteps(TimeStep.MONTHLY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return JakhraniReconstructed.clearnessIndex(day, locationConstant(c));
    }

    private static double locationConstant(Coefficients c) {
        double temperatureScore = min(5, 1 + Math.floor(c.get(TEMPERATURE_C) / 10));
        double windScore = c.get(WIND_MS) > 8 ? 5 : min(4, 1 + Math.floor(c.get(WIND_MS) / 2));
        double otherScores = Math.round(c.get(CLOUD_OKTA)) + c.get(RAINFALL) + c.get(VEGETATION) + c.get(POLLUTION);
        return 6 / (temperatureScore + windScore + otherScores);
    }
}
