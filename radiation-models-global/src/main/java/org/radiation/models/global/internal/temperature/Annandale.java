package org.radiation.models.global.internal.temperature;

import static java.lang.Math.sqrt;
import static org.radiation.api.Variable.ELEVATION_M;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMIN_C;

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

/**
 * Hargreaves and Samani's form in the daily temperature range dT, raised for the thinner air at an elevation z, in
 * metres.
 *
 * <pre>
 * H/H0 = k (1 + 0.000027 z) sqrt(dT)
 * </pre>
 *
 * <p>Annandale, Jovanovic, Benade and Allen (2002), Irrig. Sci. 21:57.
 */
public final class Annandale implements GlobalModel {
    private static final String CITATION = "Annandale, Jovanovic, Benade and Allen (2002), Irrig. Sci. 21:57";

    private static final Coefficient K = Coefficient.of("k", 0.16);

    private static final ModelInfo INFO = ModelInfo.builder("annandale", Output.CLEARNESS_INDEX)
            .equation("H/H0 = k (1 + 0.000027 z) sqrt(dT)")
            .requiredInputs(TMIN_C, TMAX_C, ELEVATION_M)
            .coefficients(K)
            .linear()
            .provenance(Provenance.builder(CITATION, Sourcing.CONFIRMED)
                    .region("Inland sites")
                    .notes("Use the set coastal near a large body of water. Not for small islands.")
                    .timeSteps(TimeStep.DAILY)
                    .build())
            .sets(
                    set("inland", 0.16, "Sites where air from the land prevails"),
                    set("coastal", 0.19, "Sites where air from a large body of water prevails"))
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(K) * (1 + 2.7e-5 * day.get(ELEVATION_M)) * sqrt(day.temperatureRangeC());
    }

    private static CoefficientSet set(String name, double k, String region) {
        Provenance source = Provenance.builder(CITATION, Sourcing.CONFIRMED)
                .region(region)
                .timeSteps(TimeStep.DAILY)
                .build();
        return CoefficientSet.builder(name, source).put("k", k).build();
    }
}
