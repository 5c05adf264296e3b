package org.radiation.models.global.internal.temperature;

import static java.lang.Math.sqrt;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMIN_C;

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
 * The clearness index as a straight line in the root of the daily temperature range dT.
 *
 * <pre>
 * H/H0 = a sqrt(dT) + b
 * </pre>
 *
 * <p>Chen, Ersi, Yang, Lu and Zhao (2004), Energy Convers. Manage. 45:1759.
 */
public final class ChenSqrt implements GlobalModel {
    private static final Coefficient A = Coefficient.withoutDefault("a", 0.18);
    private static final Coefficient B = Coefficient.withoutDefault("b", -0.1);

    private static final ModelInfo INFO = ModelInfo.builder("chen-sqrt", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a sqrt(dT) + b")
            .requiredInputs(TMIN_C, TMAX_C)
            .coefficients(A, B)
            .linear()
            .provenance(Provenance.builder(
                            "Chen, Ersi, Yang, Lu and Zhao (2004), Energy Convers. Manage. 45:1759",
                            Sourcing.PARTLY_CONFIRMED)
                    .region("China")
                    .notes("The form is as in Sarkar and Sifat (2016), Renewables 3:6.")
                    .timeSteps(TimeStep.DAILY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) * sqrt(day.temperatureRangeC()) + c.get(B);
    }
}
