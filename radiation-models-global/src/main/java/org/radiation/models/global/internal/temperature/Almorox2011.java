package org.radiation.models.global.internal.temperature;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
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
 * The clearness index from the daily temperature range dT and the dryness of the afternoon air that it implies.
 *
 * <pre>
 * H/H0 = a dT^b (1 - exp(-c (es(Tmin) / es(Tmax))^d))
 * es = saturation vapour pressure
 * </pre>
 *
 * <p>Almorox, Hontoria and Benito (2011), Applied Energy 88:1703.
 */
public final class Almorox2011 implements GlobalModel {
    private static final Coefficient A = Coefficient.withoutDefault("a", 0.3).within(0.01, 2);
    private static final Coefficient B = Coefficient.withoutDefault("b", 0.28).within(-1, 2);
    private static final Coefficient C = Coefficient.withoutDefault("c", 0.5).within(0.001, 10);
    private static final Coefficient D = Coefficient.withoutDefault("d", -2.3).within(-15, -0.1);

    private static final ModelInfo INFO = ModelInfo.builder("almorox-2011", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a dT^b (1 - exp(-c (es(Tmin) / es(Tmax))^d)); es = saturation vapour pressure")
            .requiredInputs(TMIN_C, TMAX_C)
            .coefficients(A, B, C, D)
            .provenance(Provenance.builder(
                            "Almorox, Hontoria and Benito (2011), Applied Energy 88:1703", Sourcing.UNCONFIRMED)
                    .region("Madrid, Spain")
                    .timeSteps(TimeStep.DAILY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double saturation = 1 - exp(-c.get(C) * pow(TemperatureRange.saturationRatio(day), c.get(D)));
        return c.get(A) * pow(day.temperatureRangeC(), c.get(B)) * saturation;
    }
}
