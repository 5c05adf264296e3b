package org.radiation.models.global.internal.mixed;

import static java.lang.Math.sqrt;
import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.SUNSHINE_H;

import org.radiation.api.Coefficient;
import org.radiation.api.CoefficientSet;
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
 * Global radiation from the sunshine fraction s, the relative humidity RH, the share t of days with rain, and a factor
 * K for latitude and season.
 *
 * <pre>
 * H = K (a + b s) (1 - c t) / sqrt(RH / 100), in cal/cm2
 * K = 100 (0.2 N / (1 + 0.1 |phi|) + psi cos(phi))
 * psi = a tabulated factor for the month, inland (coastal = 0) or by the sea (coastal = 1)
 * </pre>
 *
 * <p>Reddy (1971), Solar Energy 13:289.
 */
public final class Reddy1971 implements GlobalModel {
    private static final String CITATION = "Reddy (1971), Solar Energy 13:289";

    private static final Variable WET_DAY_FRACTION = Variable.of("wet_day_fraction", 0, 1);

    private static final Coefficient A = Coefficient.of("a", 1);
    private static final Coefficient B = Coefficient.of("b", 0.8);
    private static final Coefficient C = Coefficient.of("c", 0.2).within(0, 1).held();
    private static final Coefficient COASTAL =
            Coefficient.of("coastal", 0).within(0, 1).held();

    private static final ModelInfo INFO = ModelInfo.builder("reddy-1971", Output.GLOBAL_MJ)
            .equation("H = K (a + b s) (1 - c t) / sqrt(RH / 100), in cal/cm2;"
                    + " K = 100 (0.2 N / (1 + 0.1 |phi|) + psi cos(phi));"
                    + " psi = a tabulated factor for the month, inland (coastal = 0) or by the sea (coastal = 1)")
            .requiredInputs(SUNSHINE_H, RH_PCT)
            .optionalInputs(WET_DAY_FRACTION)
            .coefficients(A, B, C, COASTAL)
            .linear()
            .provenance(Provenance.builder(CITATION, Sourcing.UNCONFIRMED)
                    .region("Inland India")
                    .notes("Mean rainfall does not tell t: give it, from 0 to 1, in a column wet_day_fraction,"
                            + " or the month counts as dry. The table's seasons are northern.")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("latitude", Day::latitudeDeg, 0, 90)
                    .build())
            .sets(set("inland", 0, "Inland sites"), set("coastal", 1, "Coastal sites"))
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double wetShare = day.get(WET_DAY_FRACTION);
        double rainFactor = Double.isNaN(wetShare) ? 1 : 1 - c.get(C) * wetShare;
        double weather = (c.get(A) + c.get(B) * day.sunshineFraction()) * rainFactor / sqrt(day.get(RH_PCT) / 100);
        return ReddyFactor.tabulatedMj(day, c.get(COASTAL)) * weather;
    }

    private static CoefficientSet set(String name, double coastal, String region) {
        Provenance source = Provenance.builder(CITATION, Sourcing.UNCONFIRMED)
                .region(region)
                .timeSteps(TimeStep.MONTHLY)
                .validFor("latitude", Day::latitudeDeg, 0, 90)
                .build();
        return CoefficientSet.builder(name, source).put("coastal", coastal).build();
    }
}
