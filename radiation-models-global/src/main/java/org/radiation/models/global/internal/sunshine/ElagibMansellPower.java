package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.pow;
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
 * The clearness index from a power of the sunshine fraction s.
 *
 * <pre>
 * H/H0 = a + b s^c
 * </pre>
 *
 * <p>Elagib and Mansell (2000), Energy Convers. Manage. 41:419.
 */
public final class ElagibMansellPower implements GlobalModel {
    private static final Coefficient A = Coefficient.withoutDefault("a", 0.2).within(-1, 1);
    private static final Coefficient B = Coefficient.withoutDefault("b", 0.55).within(0, 2);
    private static final Coefficient C = Coefficient.withoutDefault("c", 0.8).within(0.05, 5);

    private static final ModelInfo INFO = ModelInfo.builder("elagib-mansell-power", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s^c")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A, B, C)
            .provenance(Provenance.builder(
                            "Elagib and Mansell (2000), Energy Convers. Manage. 41:419", Sourcing.UNCONFIRMED)
                    .region("Sudan")
                    .notes("Its authors fitted each station by itself, so there are no defaults.")
                    .timeSteps(TimeStep.MONTHLY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) + c.get(B) * pow(day.sunshineFraction(), c.get(C));
    }
}
