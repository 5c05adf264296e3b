package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.exp;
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
 * The clearness index as growing exponentially with the sunshine fraction s.
 *
 * <pre>
 * H/H0 = a exp(b s)
 * </pre>
 *
 * <p>Elagib and Mansell (2000), Energy Convers. Manage. 41:419.
 */
public final class ElagibMansell implements GlobalModel {
    private static final Coefficient A = Coefficient.withoutDefault("a", 0.28).within(0.01, 1);
    private static final Coefficient B = Coefficient.withoutDefault("b", 1.0).within(0, 5);

    private static final ModelInfo INFO = ModelInfo.builder("elagib-mansell", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a exp(b s)")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A, B)
            .provenance(Provenance.builder(
                            "Elagib and Mansell (2000), Energy Convers. Manage. 41:419", Sourcing.UNCONFIRMED)
                    .region("Sudan")
                    .notes("Its authors fitted each station by itself, so there are no defaults. Their other"
                            + " form is elagib-mansell-power.")
                    .timeSteps(TimeStep.MONTHLY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) * exp(c.get(B) * day.sunshineFraction());
    }
}
