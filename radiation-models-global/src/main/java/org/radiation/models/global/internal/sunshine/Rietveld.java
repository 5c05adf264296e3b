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
 * Angstrom's line, with coefficients that follow from the month's own sunshine fraction s.
 *
 * <pre>
 * H/H0 = a + b s
 * a = a0 + a1 s
 * b = b0 + b1 / s
 * </pre>
 *
 * <p>Rietveld (1978), Agric. Meteorol. 19:243.
 */
public final class Rietveld implements GlobalModel {
    // A fit cannot tell a1 from b0, or b1 from a0.
    private static final Coefficient A0 = Coefficient.of("a0", 0.10);
    private static final Coefficient A1 = Coefficient.of("a1", 0.24).held();
    private static final Coefficient B0 = Coefficient.of("b0", 0.38);
    private static final Coefficient B1 = Coefficient.of("b1", 0.08).held();

    private static final ModelInfo INFO = ModelInfo.builder("rietveld", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s; a = a0 + a1 s; b = b0 + b1 / s")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A0, A1, B0, B1)
            .linear()
            .provenance(Provenance.builder("Rietveld (1978), Agric. Meteorol. 19:243", Sourcing.CONFIRMED)
                    .region("42 stations in several countries")
                    .notes("Equal to H/H0 = 0.18 + 0.62 s. Later papers often print b1 s for b1 / s; table 3 of"
                            + " Malik and Abdullah, Estimation of Solar Radiation in Brunei Darussalam, shows that"
                            + " the quotient is meant.")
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
        double a = c.get(A0) + c.get(A1) * s;
        // Multiplied out, so that s = 0 divides nothing.
        double bTimesS = c.get(B0) * s + c.get(B1);
        return a + bTimesS;
    }
}
