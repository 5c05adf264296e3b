package org.example.farm;

import jakarta.inject.Inject;
import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.Variable;

/** A model that needs one of the application's services, so Guice creates it. */
final class ShadedSunshine implements GlobalModel {
    private static final Coefficient A = Coefficient.of("a", 0.25);
    private static final Coefficient B = Coefficient.of("b", 0.5);

    private static final ModelInfo INFO = ModelInfo.builder("shaded-sunshine", Output.CLEARNESS_INDEX)
            .provenance(Provenance.builder("An example, not a published model", Sourcing.OWN_WORK)
                    .build())
            .equation("H/H0 = f (a + b n/N), where f is the month's unshaded fraction")
            .requiredInputs(Variable.SUNSHINE_H)
            .coefficients(A, B)
            .linear()
            .build();

    private final Horizon horizon;

    @Inject
    ShadedSunshine(Horizon horizon) {
        this.horizon = horizon;
    }

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return horizon.unshadedFraction(day.month()) * (c.get(A) + c.get(B) * day.sunshineFraction());
    }
}
