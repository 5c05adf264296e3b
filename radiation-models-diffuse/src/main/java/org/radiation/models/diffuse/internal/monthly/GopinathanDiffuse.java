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
 * A month's diffuse fraction as linear in its clearness index KT and its sunshine fraction s.
 *
 * <pre>
 * Hd/H = a + b KT + c s
 * </pre>
 *
 * <p>Gopinathan (1988), Solar Energy 40:369.
 */
public final class GopinathanDiffuse implements DiffuseModel {
    private static final Coefficient A = Coefficient.of("a", 0.879);
    private static final Coefficient B = Coefficient.of("b", -0.575);
    private static final Coefficient C = Coefficient.of("c", -0.323);

    private static final ModelInfo INFO = ModelInfo.builder("gopinathan-diffuse", Output.DIFFUSE_FRACTION)
            .equation("Hd/H = a + b KT + c s")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A, B, C)
            .linear()
            .provenance(Provenance.builder("Gopinathan (1988), Solar Energy 40:369", Sourcing.CONFIRMED)
                    .region("Southern Africa")
                    .notes("Calibrate it with measured global radiation: an estimate from sunshine makes KT a"
                            + " copy of s.")
                    .timeSteps(TimeStep.MONTHLY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) + c.get(B) * day.clearnessIndex() + c.get(C) * day.sunshineFraction();
    }
}
