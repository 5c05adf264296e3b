package org.example.haze;

import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.DiffuseModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;

/** A diffuse fraction that falls as the sky clears, and rises with haze. */
public final class HazyDiffuse implements DiffuseModel {
    private static final Coefficient INTERCEPT = Coefficient.of("a", 0.95);
    private static final Coefficient PER_CLEARNESS = Coefficient.of("b", -1.1);
    private static final Coefficient PER_DEPTH = Coefficient.of("c", 0.1);

    private static final Provenance SOURCE = Provenance.builder("An example, not a published model", Sourcing.OWN_WORK)
            .validFor("H/H0", Day::clearnessIndex, 0.2, 0.75)
            .build();

    private static final ModelInfo INFO = ModelInfo.builder("hazy-diffuse", Output.DIFFUSE_FRACTION)
            .equation("Hd/H = a + b KT + c aerosol_depth")
            .requiredInputs(HazySunshine.AEROSOL_DEPTH)
            .coefficients(INTERCEPT, PER_CLEARNESS, PER_DEPTH)
            .linear()
            .provenance(SOURCE)
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(INTERCEPT)
                + c.get(PER_CLEARNESS) * day.clearnessIndex()
                + c.get(PER_DEPTH) * day.get(HazySunshine.AEROSOL_DEPTH);
    }
}
