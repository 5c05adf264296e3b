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
 * Angstrom's line in the sunshine fraction s, with coefficients that follow from the elevation z and the height of the
 * sun at noon.
 *
 * <pre>
 * H/H0 = a + b s
 * a = a0 + a1 z + a2 cos(phi - delta)
 * b = b0 + b1 cos(phi - delta)
 * </pre>
 *
 * <p>Kilic and Ozturk (1983), Gunes Enerjisi, Istanbul.
 */
public final class KilicOzturk implements GlobalModel {
    private static final Coefficient A0 = Coefficient.of("a0", 0.103);
    private static final Coefficient A1 = Coefficient.of("a1", 0.000017).held();
    private static final Coefficient A2 = Coefficient.of("a2", 0.198);
    private static final Coefficient B0 = Coefficient.of("b0", 0.533);
    private static final Coefficient B1 = Coefficient.of("b1", -0.165);

    private static final ModelInfo INFO = ModelInfo.builder("kilic-ozturk", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s; a = a0 + a1 z + a2 cos(phi - delta); b = b0 + b1 cos(phi - delta)")
            .requiredInputs(SUNSHINE_H, ELEVATION_M)
            .coefficients(A0, A1, A2, B0, B1)
            .linear()
            .provenance(Provenance.builder("Kilic and Ozturk (1983), Gunes Enerjisi, Istanbul", Sourcing.UNCONFIRMED)
                    .region("Turkey")
                    .timeSteps(TimeStep.MONTHLY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double cosNoonZenith = cos(toRadians(day.latitudeDeg() - day.declinationDeg()));
        double a = c.get(A0) + c.get(A1) * day.get(ELEVATION_M) + c.get(A2) * cosNoonZenith;
        double b = c.get(B0) + c.get(B1) * cosNoonZenith;
        return a + b * day.sunshineFraction();
    }
}
