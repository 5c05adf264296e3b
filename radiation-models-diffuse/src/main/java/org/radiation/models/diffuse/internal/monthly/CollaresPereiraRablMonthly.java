package org.radiation.models.diffuse.internal.monthly;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;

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
 * A month's diffuse fraction from its clearness index KT and its sunset hour angle ws. Angles are in degrees.
 *
 * <pre>
 * Hd/H = a + b (ws - 90) - (c + d (ws - 90)) cos(115 KT - 103)
 * </pre>
 *
 * <p>Collares-Pereira and Rabl (1979), Solar Energy 22:155.
 */
public final class CollaresPereiraRablMonthly implements DiffuseModel {
    private static final Coefficient A = Coefficient.of("a", 0.775);
    private static final Coefficient B = Coefficient.of("b", 0.00606);
    private static final Coefficient C = Coefficient.of("c", 0.505);
    private static final Coefficient D = Coefficient.of("d", 0.00455);

    private static final ModelInfo INFO = ModelInfo.builder("collares-pereira-rabl-monthly", Output.DIFFUSE_FRACTION)
            .equation("Hd/H = a + b (ws - 90) - (c + d (ws - 90)) cos(115 KT - 103)")
            .coefficients(A, B, C, D)
            .linear()
            .provenance(Provenance.builder("Collares-Pereira and Rabl (1979), Solar Energy 22:155", Sourcing.CONFIRMED)
                    .region("Five stations in the United States")
                    .notes("On the equator ws never changes, so hold b and d when calibrating there.")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("H/H0", Day::clearnessIndex, 0.3, 0.8)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double seasonDeg = day.sunsetHourAngleDeg() - 90;
        double wave = cos(toRadians(115 * day.clearnessIndex() - 103));
        return c.get(A) + c.get(B) * seasonDeg - (c.get(C) + c.get(D) * seasonDeg) * wave;
    }
}
