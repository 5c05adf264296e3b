package org.radiation.models.diffuse.internal.daily;

import static java.lang.Math.max;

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
 * A day's diffuse fraction from its clearness index KT, in four pieces.
 *
 * <pre>{@code
 * Hd/H = 1 for KT <= kt1
 * Hd/H = 1 + a (KT - kt1)^2 for KT <= kt2
 * Hd/H = b + c KT for KT <= kt3
 * Hd/H = clear above
 * }</pre>
 *
 * <p>De Jong (1980); Spitters, Toussaint and Goudriaan (1986), Agric. For. Meteorol. 38:217.
 */
public final class Spitters implements DiffuseModel {
    private static final Coefficient A = Coefficient.of("a", -2.3);
    private static final Coefficient B = Coefficient.of("b", 1.33);
    private static final Coefficient C = Coefficient.of("c", -1.46);
    private static final Coefficient CLEAR =
            Coefficient.of("clear", 0.23).within(0, 1).held();
    private static final Coefficient KT1 =
            Coefficient.of("kt1", 0.07).within(0, 1).held();
    private static final Coefficient KT2 =
            Coefficient.of("kt2", 0.35).within(0, 1).held();
    private static final Coefficient KT3 =
            Coefficient.of("kt3", 0.75).within(0, 1).held();

    private static final ModelInfo INFO = ModelInfo.builder("spitters", Output.DIFFUSE_FRACTION)
            .equation("Hd/H = 1 for KT <= kt1; Hd/H = 1 + a (KT - kt1)^2 for KT <= kt2;"
                    + " Hd/H = b + c KT for KT <= kt3; Hd/H = clear above")
            .coefficients(A, B, C, CLEAR, KT1, KT2, KT3)
            .linear()
            .provenance(Provenance.builder(
                            "De Jong (1980); Spitters, Toussaint and Goudriaan (1986), Agric. For."
                                    + " Meteorol. 38:217",
                            Sourcing.CONFIRMED)
                    .region("The Netherlands")
                    .notes("The usual choice in crop simulation. The numbers are those of the crop simulator"
                            + " PCSE; the canopy program AMAPVox has them too, and credits these authors.")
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
        if (kt <= c.get(KT2)) {
            double excess = max(0, kt - c.get(KT1));
            return 1 + c.get(A) * excess * excess;
        }
        return kt <= c.get(KT3) ? c.get(B) + c.get(C) * kt : c.get(CLEAR);
    }
}
