package org.radiation.models.global.internal.sunshine;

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
 * Angstrom's line, with coefficients that are themselves cubics in the sunshine fraction s.
 *
 * <pre>
 * H/H0 = a + b s
 * a = a0 + a1 s + a2 s^2 + a3 s^3
 * b = b0 + b1 s + b2 s^2 + b3 s^3
 * </pre>
 *
 * <p>Zabara (1986), Solar and Wind Technology 3:267.
 */
public final class Zabara implements GlobalModel {
    // Multiplied out, this is a quartic in s, so a fit can find five coefficients.
    private static final Coefficient A0 = Coefficient.of("a0", 0.395);
    private static final Coefficient A1 = Coefficient.of("a1", -1.247);
    private static final Coefficient A2 = Coefficient.of("a2", 2.680);
    private static final Coefficient A3 = Coefficient.of("a3", -1.674);
    private static final Coefficient B0 = Coefficient.of("b0", 0.395).held();
    private static final Coefficient B1 = Coefficient.of("b1", 1.384).held();
    private static final Coefficient B2 = Coefficient.of("b2", -3.249).held();
    private static final Coefficient B3 = Coefficient.of("b3", 2.055);

    private static final ModelInfo INFO = ModelInfo.builder("zabara", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s; a = a0 + a1 s + a2 s^2 + a3 s^3; b = b0 + b1 s + b2 s^2 + b3 s^3")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A0, A1, A2, A3, B0, B1, B2, B3)
            .linear()
            .provenance(Provenance.builder("Zabara (1986), Solar and Wind Technology 3:267", Sourcing.UNCONFIRMED)
                    .region("Greece")
                    .notes("Below s = 0.14, more sunshine gives less radiation.")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("n/N", Day::sunshineFraction, 0.14, 1)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double s = day.sunshineFraction();
        double a = c.get(A0) + s * (c.get(A1) + s * (c.get(A2) + s * c.get(A3)));
        double b = c.get(B0) + s * (c.get(B1) + s * (c.get(B2) + s * c.get(B3)));
        return a + b * s;
    }
}
