package org.radiation.models.global.internal.mixed;

import static java.lang.Math.pow;
import static org.radiation.api.Variable.RH_PCT;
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
 * Global radiation from powers of the sunshine fraction s and the relative humidity RH, in percent.
 *
 * <pre>
 * H = a s^b RH^c
 * </pre>
 *
 * <p>After Swartman and Ogunlade (1967), Solar Energy 11:170.
 */
public final class SwartmanOgunladeFraction implements GlobalModel {
    private static final Coefficient A = Coefficient.withoutDefault("a", 65).within(0.01, 100000);
    private static final Coefficient B = Coefficient.withoutDefault("b", 0.36).within(0.01, 3);
    private static final Coefficient C = Coefficient.withoutDefault("c", -0.26).within(-5, 5);

    private static final ModelInfo INFO = ModelInfo.builder("swartman-ogunlade-fraction", Output.GLOBAL_MJ)
            .equation("H = a s^b RH^c")
            .requiredInputs(SUNSHINE_H, RH_PCT)
            .coefficients(A, B, C)
            .provenance(Provenance.builder(
                            "After Swartman and Ogunlade (1967), Solar Energy 11:170", Sourcing.PARTLY_CONFIRMED)
                    .region("Nigeria")
                    .notes("The power law as later studies fit it, in MJ/m2. It ignores H0, so it holds near the"
                            + " equator only.")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("latitude", Day::latitudeDeg, -23.45, 23.45)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) * pow(day.sunshineFraction(), c.get(B)) * pow(day.get(RH_PCT), c.get(C));
    }
}
