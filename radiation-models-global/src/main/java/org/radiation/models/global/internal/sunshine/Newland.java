package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.log10;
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
 * The clearness index from the sunshine fraction s and its logarithm. Undefined without sunshine.
 *
 * <pre>
 * H/H0 = a + b s + c log10(s)
 * </pre>
 *
 * <p>Newland (1989), Solar Energy 43:227.
 */
public final class Newland implements GlobalModel {
    private static final Coefficient A = Coefficient.of("a", 0.34);
    private static final Coefficient B = Coefficient.of("b", 0.40);
    private static final Coefficient C = Coefficient.of("c", 0.17);

    private static final ModelInfo INFO = ModelInfo.builder("newland", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s + c log10(s)")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A, B, C)
            .linear()
            .provenance(Provenance.builder("Newland (1989), Solar Energy 43:227", Sourcing.UNCONFIRMED)
                    .region("The coast of South China")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("n/N", Day::sunshineFraction, 0.01, 1)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double s = day.sunshineFraction();
        return s > 0 ? c.get(A) + c.get(B) * s + c.get(C) * log10(s) : Double.NaN;
    }
}
