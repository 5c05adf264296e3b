package org.radiation.models.global.internal.mixed;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.toRadians;
import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.SUNSHINE_H;
import static org.radiation.api.Variable.TMAX_C;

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
 * Global radiation from the sunshine hours n, the relative humidity RH, the maximum temperature and Reddy's factor K
 * for latitude and season. Undefined unless the maximum temperature is above freezing.
 *
 * <pre>
 * H = a K exp(phi_r (n / 12 - RH^(1/3) / 100 - 1 / Tmax)), in cal/cm2
 * phi_r = |phi| in radians
 * K = 100 (0.2 N / (1 + 0.1 |phi|) + psi cos(phi))
 * psi = a tabulated factor for the month, inland (coastal = 0) or by the sea (coastal = 1)
 * </pre>
 *
 * <p>Sabbagh, Sayigh and El-Salam (1977), Solar Energy 19:307.
 */
public final class Sabbagh1977 implements GlobalModel {
    private static final String CITATION = "Sabbagh, Sayigh and El-Salam (1977), Solar Energy 19:307";

    private static final Coefficient A = Coefficient.of("a", 1.53);
    private static final Coefficient COASTAL =
            Coefficient.of("coastal", 0).within(0, 1).held();

    private static final ModelInfo INFO = ModelInfo.builder("sabbagh-1977", Output.GLOBAL_MJ)
            .equation("H = a K exp(phi_r (n / 12 - RH^(1/3) / 100 - 1 / Tmax)), in cal/cm2;"
                    + " phi_r = |phi| in radians; K = 100 (0.2 N / (1 + 0.1 |phi|) + psi cos(phi));"
                    + " psi = a tabulated factor for the month, inland (coastal = 0) or by the sea (coastal = 1)")
            .requiredInputs(SUNSHINE_H, RH_PCT, TMAX_C)
            .coefficients(A, COASTAL)
            .linear()
            .provenance(Provenance.builder(CITATION, Sourcing.UNCONFIRMED)
                    .region("Hot, dry, inland sites")
                    .notes("The table's seasons are northern.")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("latitude", Day::latitudeDeg, 0, 90)
                    .validFor("tmax_c", day -> day.get(TMAX_C), 5, TMAX_C.maximum())
                    .build())
            .sets(set("inland", 0, "Inland sites"), set("coastal", 1, "Coastal sites"))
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
        double weather = day.get(SUNSHINE_H) / 12 - Math.cbrt(day.get(RH_PCT)) / 100 - 1 / maximumC;
        double latitudeRad = toRadians(abs(day.latitudeDeg()));
        return c.get(A) * ReddyFactor.tabulatedMj(day, c.get(COASTAL)) * exp(latitudeRad * weather);
    }

    private static CoefficientSet set(String name, double coastal, String region) {
        Provenance source = Provenance.builder(CITATION, Sourcing.UNCONFIRMED)
                .region(region)
                .timeSteps(TimeStep.MONTHLY)
                .validFor("latitude", Day::latitudeDeg, 0, 90)
                .validFor("tmax_c", day -> day.get(TMAX_C), 5, TMAX_C.maximum())
                .build();
        return CoefficientSet.builder(name, source).put("coastal", coastal).build();
    }
}
