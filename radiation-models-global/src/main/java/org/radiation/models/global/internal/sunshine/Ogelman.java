package org.radiation.models.global.internal.sunshine;

import static org.radiation.api.Variable.SUNSHINE_H;

import org.radiation.api.Coefficient;
import org.radiation.api.CoefficientSet;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.TimeStep;

/**
 * The clearness index as a parabola in the sunshine fraction s.
 *
 * <pre>
 * H/H0 = a + b s + c s^2
 * </pre>
 *
 * <p>Ogelman, Ecevit and Tasdemiroglu (1984), Solar Energy 33:619.
 */
public final class Ogelman implements GlobalModel {
    private static final Coefficient A = Coefficient.of("a", 0.195);
    private static final Coefficient B = Coefficient.of("b", 0.676);
    private static final Coefficient C = Coefficient.of("c", -0.142);

    private static final ModelInfo INFO = ModelInfo.builder("ogelman", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s + c s^2")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A, B, C)
            .linear()
            .provenance(Provenance.builder(
                            "Ogelman, Ecevit and Tasdemiroglu (1984), Solar Energy 33:619", Sourcing.CONFIRMED)
                    .region("Adana and Ankara, Turkey")
                    .notes("One source prints -0.083 for c, but the slopes that it states need -0.142.")
                    .timeSteps(TimeStep.MONTHLY)
                    .build())
            .sets(akinogluEcevit())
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

    private static CoefficientSet akinogluEcevit() {
        Provenance source = Provenance.builder(
                        "Akinoglu and Ecevit (1990), Solar Energy 45:85", Sourcing.PARTLY_CONFIRMED)
                .region("Worldwide")
                .notes("The form is as in Sarkar and Sifat (2016), Renewables 3:6. The numbers were seen"
                        + " only in software of unknown origin.")
                .timeSteps(TimeStep.MONTHLY)
                .build();
        return CoefficientSet.builder("akinoglu-ecevit", source)
                .put("a", 0.145)
                .put("b", 0.845)
                .put("c", -0.280)
                .standalone()
                .build();
    }
}
