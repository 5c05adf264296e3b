package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.sqrt;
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
 * The clearness index from the root of the sunshine fraction s and the clearness index of a cloudless day.
 *
 * <pre>
 * H/H0 = Kclear sqrt(s)
 * </pre>
 *
 * <p>Suehrcke (2000), Solar Energy 68:417.
 */
public final class Suehrcke implements GlobalModel {
    private static final Coefficient KCLEAR = Coefficient.of("Kclear", 0.70);

    private static final ModelInfo INFO = ModelInfo.builder("suehrcke", Output.CLEARNESS_INDEX)
            .equation("H/H0 = Kclear sqrt(s)")
            .requiredInputs(SUNSHINE_H)
            .coefficients(KCLEAR)
            .linear()
            .provenance(Provenance.builder("Suehrcke (2000), Solar Energy 68:417", Sourcing.PARTLY_CONFIRMED)
                    .region("Worldwide")
                    .notes("Unfit for single days, since it gives nothing without sunshine. The form is as in"
                            + " the R package SoNWaL; the usual Kclear of 0.65 to 0.75 could not be checked.")
                    .timeSteps(TimeStep.MONTHLY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(KCLEAR) * sqrt(day.sunshineFraction());
    }
}
