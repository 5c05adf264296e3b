package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;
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
 * Angstrom's line, with coefficients that follow from the latitude phi and the sunshine fraction s.
 *
 * <pre>
 * H/H0 = a + b s
 * a = a0 + a1 cos(phi) + a2 s
 * b = b0 + b1 cos(phi) + b2 s
 * </pre>
 *
 * <p>Tiwari and Suneja (1997), Solar Thermal Engineering Systems, Narosa.
 */
public final class TiwariSangeeta implements GlobalModel {
    // At one station this is a parabola in s, so a fit can find three coefficients.
    private static final Coefficient A0 = Coefficient.of("a0", -0.110);
    private static final Coefficient A1 = Coefficient.of("a1", 0.235).held();
    private static final Coefficient A2 = Coefficient.of("a2", 0.323).held();
    private static final Coefficient B0 = Coefficient.of("b0", 1.449);
    private static final Coefficient B1 = Coefficient.of("b1", -0.553).held();
    private static final Coefficient B2 = Coefficient.of("b2", -0.694);

    private static final ModelInfo INFO = ModelInfo.builder("tiwari-sangeeta", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s; a = a0 + a1 cos(phi) + a2 s; b = b0 + b1 cos(phi) + b2 s")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A0, A1, A2, B0, B1, B2)
            .linear()
            .provenance(Provenance.builder(
                            "Tiwari and Suneja (1997), Solar Thermal Engineering Systems, Narosa", Sourcing.UNCONFIRMED)
                    .region("India")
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
        double a = c.get(A0) + c.get(A1) * cosLatitude + c.get(A2) * s;
        double b = c.get(B0) + c.get(B1) * cosLatitude + c.get(B2) * s;
        return a + b * s;
    }
}
