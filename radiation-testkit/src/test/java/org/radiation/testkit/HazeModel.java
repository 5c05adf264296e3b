package org.radiation.testkit;

import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.Variable;

/** A sound, registered model with a variable of its own. */
public final class HazeModel implements GlobalModel {
    static final Variable AEROSOL_DEPTH = Variable.of("aerosol_depth", 0, 5);
    private static final Coefficient A = Coefficient.of("a", 0.75).within(0, 1);
    private static final Coefficient K = Coefficient.of("k", 0.2);
    private static final ModelInfo INFO = ModelInfo.builder("haze", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a exp(-k aerosol_depth)")
            .requiredInputs(AEROSOL_DEPTH)
            .coefficients(A, K)
            .provenance(
                    Provenance.builder("Made up for a test", Sourcing.OWN_WORK).build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) * Math.exp(-c.get(K) * day.get(AEROSOL_DEPTH));
    }
}
