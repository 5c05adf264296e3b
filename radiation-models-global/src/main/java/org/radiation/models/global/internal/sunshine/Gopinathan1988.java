package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;
import static org.radiation.api.Variable.ELEVATION_M;
import static org.radiation.api.Variable.SUNSHINE_H;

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
 * Angstrom's line, with coefficients that follow from the latitude phi, the elevation and the sunshine fraction s.
 *
 * <pre>
 * H/H0 = a + b s
 * a = a0 + a1 cos(phi) + a2 zk + a3 s
 * b = b0 + b1 cos(phi) + b2 zk + b3 s
 * zk = elevation in km
 * </pre>
 *
 * <p>Gopinathan (1988), Solar Energy 41:499.
 */
public final class Gopinathan1988 implements GlobalModel {
    // At one station this is a parabola in s, so a fit can find three coefficients.
    private static final Coefficient A0 = Coefficient.of("a0", -0.309);
    private static final Coefficient A1 = Coefficient.of("a1", 0.539).held();
    private static final Coefficient A2 = Coefficient.of("a2", -0.0693).held();
    private static final Coefficient A3 = Coefficient.of("a3", 0.290).held();
    private static final Coefficient B0 = Coefficient.of("b0", 1.527);
    private static final Coefficient B1 = Coefficient.of("b1", -1.027).held();
    private static final Coefficient B2 = Coefficient.of("b2", 0.0926).held();
    private static final Coefficient B3 = Coefficient.of("b3", -0.359);

    private static final ModelInfo INFO = ModelInfo.builder("gopinathan-1988", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s; a = a0 + a1 cos(phi) + a2 zk + a3 s; b = b0 + b1 cos(phi) + b2 zk + b3 s;"
                    + " zk = elevation in km")
            .requiredInputs(SUNSHINE_H, ELEVATION_M)
            .coefficients(A0, A1, A2, A3, B0, B1, B2, B3)
            .linear()
            .provenance(Provenance.builder("Gopinathan (1988), Solar Energy 41:499", Sourcing.PARTLY_CONFIRMED)
                    .region("Worldwide")
                    .notes("The numbers were seen only in software of unknown origin, which has -0.06393 for a2.")
                    .timeSteps(TimeStep.MONTHLY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double s = day.sunshineFraction();
        double cosLatitude = cos(toRadians(day.latitudeDeg()));
        double elevationKm = day.get(ELEVATION_M) / 1000;
        double a = c.get(A0) + c.get(A1) * cosLatitude + c.get(A2) * elevationKm + c.get(A3) * s;
        double b = c.get(B0) + c.get(B1) * cosLatitude + c.get(B2) * elevationKm + c.get(B3) * s;
        return a + b * s;
    }
}
