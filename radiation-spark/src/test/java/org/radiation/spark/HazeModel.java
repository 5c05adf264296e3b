package org.radiation.spark;

import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.Variable;

/** A plugin with a column of its own. */
public final class HazeModel implements GlobalModel {
    private static final Variable HAZE = Variable.of("haze", 0, 1);
    private static final ModelInfo INFO = ModelInfo.builder("haze", Output.CLEARNESS_INDEX)
            .equation("H/H0 = 0.75 - haze / 2")
            .requiredInputs(HAZE)
            .provenance(Provenance.builder("Invented for a test", Sourcing.CONFIRMED)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return 0.75 - day.get(HAZE) / 2;
    }
}
