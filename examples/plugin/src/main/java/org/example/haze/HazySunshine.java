package org.example.haze;

import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.Variable;

/** The Angstrom-Prescott line, dimmed by haze. */
public final class HazySunshine implements GlobalModel {
    static final Variable AEROSOL_DEPTH = Variable.of("aerosol_depth", 0, 5);

    private static final Coefficient A = Coefficient.of("a", 0.25).within(0, 1);
    private static final Coefficient B = Coefficient.of("b", 0.55).within(0, 1);
    private static final Coefficient K = Coefficient.of("k", 0.2).within(0, 2);

    private static final ModelInfo INFO = ModelInfo.builder("hazy-sunshine", Output.CLEARNESS_INDEX)
            .equation("H/H0 = (a + b n/N) exp(-k aerosol_depth)")
            .requiredInputs(Variable.SUNSHINE_H, AEROSOL_DEPTH)
            .coefficients(A, B, K)
            .provenance(Provenance.builder("An example, not a published model", Sourcing.OWN_WORK)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return (c.get(A) + c.get(B) * day.sunshineFraction()) * Math.exp(-c.get(K) * day.get(AEROSOL_DEPTH));
    }
}
