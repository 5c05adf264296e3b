package org.radiation.models.global.internal.mixed;

import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.radiation.api.Variable.SUNSHINE_H;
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
 * The clearness index from the logarithm of the daily temperature range dT and a power of the sunshine fraction s.
 *
 * <pre>
 * H/H0 = a ln(dT) + b s^c + d
 * </pre>
 *
 * <p>Chen, Ersi, Yang, Lu and Zhao (2004), Energy Convers. Manage. 45:1759.
 */
public final class ChenSunshineTemperature implements GlobalModel {
    private static final Coefficient A = Coefficient.of("a", 0.04).within(-0.5, 0.5);
    private static final Coefficient B = Coefficient.of("b", 0.48).within(0, 2);
    private static final Coefficient C = Coefficient.of("c", 0.83).within(0.05, 5);
    private static final Coefficient D = Coefficient.of("d", 0.11).within(-1, 1);

    private static final ModelInfo INFO = ModelInfo.builder("chen-sunshine-temperature", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a ln(dT) + b s^c + d")
            .requiredInputs(SUNSHINE_H, TMIN_C, TMAX_C)
            .coefficients(A, B, C, D)
            .provenance(Provenance.builder(
                            "Chen, Ersi, Yang, Lu and Zhao (2004), Energy Convers. Manage. 45:1759",
                            Sourcing.UNCONFIRMED)
                    .region("China")
                    .timeSteps(TimeStep.DAILY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) * log(day.temperatureRangeC()) + c.get(B) * pow(day.sunshineFraction(), c.get(C)) + c.get(D);
    }
}
