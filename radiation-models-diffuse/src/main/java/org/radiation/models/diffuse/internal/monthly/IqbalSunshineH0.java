package org.radiation.models.diffuse.internal.monthly;

import static org.radiation.api.Variable.SUNSHINE_H;

import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.DiffuseModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.TimeStep;

/**
 * A month's diffuse radiation, as a share of H0, as a parabola in the sunshine fraction s.
 *
 * <pre>
 * Hd/H0 = a + b s + c s^2
 * </pre>
 *
 * <p>Iqbal (1979), Solar Energy 23:169.
 */
public final class IqbalSunshineH0 implements DiffuseModel {
    private static final Coefficient A = Coefficient.of("a", 0.163);
    private static final Coefficient B = Coefficient.of("b", 0.478);
    private static final Coefficient C = Coefficient.of("c", -0.655);

    private static final ModelInfo INFO = ModelInfo.builder("iqbal-sunshine-h0", Output.DIFFUSE_INDEX)
            .equation("Hd/H0 = a + b s + c s^2")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A, B, C)
            .linear()
            .provenance(Provenance.builder("Iqbal (1979), Solar Energy 23:169", Sourcing.CONFIRMED)
                    .region("Canada")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("n/N", Day::sunshineFraction, 0, 0.98)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double s = day.sunshineFraction();
        return c.get(A) + c.get(B) * s + c.get(C) * s * s;
    }
}
