package org.radiation.models.global.internal.temperature;

import static java.lang.Math.pow;
import static org.radiation.api.Variable.TMEAN_C;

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
 * The clearness index from a power of the mean temperature T. Undefined below freezing.
 *
 * <pre>
 * H/H0 = a T^b H0 + c
 * </pre>
 *
 * <p>Hassan, Youssef, Mohamed, Ali and Hanafy (2016), Applied Energy 179:437.
 */
public final class Hassan2016 implements GlobalModel {
    private static final Coefficient A = Coefficient.withoutDefault("a", 0.001).within(-1, 1);
    private static final Coefficient B = Coefficient.withoutDefault("b", 0.6).within(0.01, 4);
    private static final Coefficient C = Coefficient.withoutDefault("c", 0.4).within(-1, 1);

    private static final ModelInfo INFO = ModelInfo.builder("hassan-2016", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a T^b H0 + c")
            .requiredInputs(TMEAN_C)
            .coefficients(A, B, C)
            .provenance(Provenance.builder(
                            "Hassan, Youssef, Mohamed, Ali and Hanafy (2016), Applied Energy 179:437",
                            Sourcing.UNCONFIRMED)
                    .region("Egypt")
                    .notes("One of the paper's seventeen forms, thought to be its best.")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("tmean_c", day -> day.get(TMEAN_C), 0, TMEAN_C.maximum())
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double meanC = day.get(TMEAN_C);
        return meanC >= 0 ? c.get(A) * pow(meanC, c.get(B)) * day.extraterrestrialMj() + c.get(C) : Double.NaN;
    }
}
