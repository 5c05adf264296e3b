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
 * A day's diffuse fraction from its clearness index KT: a quartic, with a plateau at either end.
 *
 * <pre>{@code
 * Hd/H = 0.99 for KT <= 0.17
 * Hd/H = a + b KT + c KT^2 + d KT^3 + e KT^4 for KT <= 0.75
 * Hd/H = 0.632 - 0.54 KT for KT < 0.80
 * Hd/H = 0.2 above
 * }</pre>
 *
 * <p>Collares-Pereira and Rabl (1979), Solar Energy 22:155.
 */
public final class CollaresPereiraRablDaily implements DiffuseModel {
    private static final Coefficient A = Coefficient.of("a", 1.188);
    private static final Coefficient B = Coefficient.of("b", -2.272);
    private static final Coefficient C = Coefficient.of("c", 9.473);
    private static final Coefficient D = Coefficient.of("d", -21.856);
    private static final Coefficient E = Coefficient.of("e", 14.648);

    private static final ModelInfo INFO = ModelInfo.builder("collares-pereira-rabl-daily", Output.DIFFUSE_FRACTION)
            .equation("Hd/H = 0.99 for KT <= 0.17; Hd/H = a + b KT + c KT^2 + d KT^3 + e KT^4 for KT <= 0.75;"
                    + " Hd/H = 0.632 - 0.54 KT for KT < 0.80; Hd/H = 0.2 above")
            .coefficients(A, B, C, D, E)
            .linear()
            .provenance(Provenance.builder("Collares-Pereira and Rabl (1979), Solar Energy 22:155", Sourcing.CONFIRMED)
                    .region("Five stations in the United States")
                    .timeSteps(TimeStep.DAILY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double kt = day.clearnessIndex();
        if (kt <= 0.17) {
            return 0.99;
        }
        if (kt <= 0.75) {
            return c.get(A) + kt * (c.get(B) + kt * (c.get(C) + kt * (c.get(D) + kt * c.get(E))));
        }
        return kt < 0.80 ? 0.632 - 0.54 * kt : 0.2;
    }
}
