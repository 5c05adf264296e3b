package org.radiation.models.diffuse.internal.daily;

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
 * A day's diffuse fraction as a quartic in its clearness index KT.
 *
 * <pre>
 * Hd/H = a + b KT + c KT^2 + d KT^3 + e KT^4
 * </pre>
 *
 * <p>Rao, Bradley and Lee (1984), Solar Energy 32:637.
 */
public final class Rao1984 implements DiffuseModel {
    private static final Coefficient A = Coefficient.of("a", 0.9493);
    private static final Coefficient B = Coefficient.of("b", 1.1314);
    private static final Coefficient C = Coefficient.of("c", -5.7688);
    private static final Coefficient D = Coefficient.of("d", 4.5503);
    private static final Coefficient E = Coefficient.of("e", -1.2457);

    private static final ModelInfo INFO = ModelInfo.builder("rao-1984", Output.DIFFUSE_FRACTION)
            .equation("Hd/H = a + b KT + c KT^2 + d KT^3 + e KT^4")
            .coefficients(A, B, C, D, E)
            .linear()
            .provenance(Provenance.builder("Rao, Bradley and Lee (1984), Solar Energy 32:637", Sourcing.UNCONFIRMED)
                    .region("Corvallis, Oregon, United States")
                    .notes("Too low on very clear days, and negative above KT = 0.79.")
                    .timeSteps(TimeStep.DAILY)
                    .validFor("H/H0", Day::clearnessIndex, 0, 0.7)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double kt = day.clearnessIndex();
        return c.get(A) + kt * (c.get(B) + kt * (c.get(C) + kt * (c.get(D) + kt * c.get(E))));
    }
}
