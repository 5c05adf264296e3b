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
 * The clearness index from the exponential of the sunshine fraction s.
 *
 * <pre>
 * H/H0 = a + b exp(s)
 * </pre>
 *
 * <p>Almorox and Hontoria (2004), Energy Convers. Manage. 45:1529.
 */
public final class AlmoroxHontoria implements GlobalModel {
    private static final Coefficient A = Coefficient.of("a", -0.0271);
    private static final Coefficient B = Coefficient.of("b", 0.3096);

    private static final ModelInfo INFO = ModelInfo.builder("almorox-hontoria", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b exp(s)")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A, B)
            .linear()
            .provenance(Provenance.builder(
                            "Almorox and Hontoria (2004), Energy Convers. Manage. 45:1529", Sourcing.PARTLY_CONFIRMED)
                    .region("Spain")
                    .notes("Sarkar and Sifat (2016), Renewables 3:6, credit these authors with another"
                            + " exponential, that of elagib-mansell. The defaults could not be checked.")
                    .timeSteps(TimeStep.MONTHLY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) + c.get(B) * exp(day.sunshineFraction());
    }
}
