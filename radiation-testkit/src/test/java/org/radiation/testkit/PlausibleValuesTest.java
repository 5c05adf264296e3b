package org.radiation.testkit;

import org.radiation.api.Coefficient;
import org.radiation.api.Model;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.Variable;

/** A model that passes only with its author's help: it is no service, and its variable has no limits. */
class PlausibleValuesTest extends ModelContract {
    private static final Variable PRESSURE_HPA = Variable.of("pressure_hpa");
    private static final Coefficient A = Coefficient.of("a", 0.02);
    private static final ModelInfo INFO = ModelInfo.builder("barometric", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a sqrt(pressure_hpa - 300)")
            .requiredInputs(PRESSURE_HPA)
            .coefficients(A)
            .provenance(
                    Provenance.builder("Made up for a test", Sourcing.OWN_WORK).build())
            .build();

    @Override
    protected Model model() {
        return new Formula(INFO, (day, c) -> c.get(A) * Math.sqrt(day.get(PRESSURE_HPA) - 300));
    }

    @Override
    protected boolean isService() {
        return false;
    }

    @Override
    protected double plausibleValue(Variable variable, double fraction) {
        return 600 + 450 * fraction;
    }
}
