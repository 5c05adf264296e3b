package org.radiation.models.diffuse.internal.daily;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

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
 * A day's diffuse fraction from its clearness index KT: a straight line between two plateaus, the second of which
 * moves with the latitude phi, in degrees.
 *
 * <pre>{@code
 * Hd/H = overcast for KT <= X0
 * Hd/H = clear for KT >= X1
 * Hd/H = a straight line between
 * X0 = 0.26
 * X1 = 0.80 - 0.0017 |phi| + 0.000044 phi^2
 * }</pre>
 *
 * <p>Roderick (1999), Agric. For. Meteorol. 95:169.
 */
public final class Roderick implements DiffuseModel {
    private static final double X0 = 0.26;

    private static final Coefficient OVERCAST = Coefficient.of("overcast", 0.96);
    private static final Coefficient CLEAR = Coefficient.of("clear", 0.05);

    private static final ModelInfo INFO = ModelInfo.builder("roderick", Output.DIFFUSE_FRACTION)
            .equation("Hd/H = overcast for KT <= X0; Hd/H = clear for KT >= X1; Hd/H = a straight line between;"
                    + " X0 = 0.26; X1 = 0.80 - 0.0017 |phi| + 0.000044 phi^2")
            .coefficients(OVERCAST, CLEAR)
            .linear()
            .provenance(Provenance.builder("Roderick (1999), Agric. For. Meteorol. 95:169", Sourcing.PARTLY_CONFIRMED)
                    .region("Australia and Antarctica")
                    .notes("The numbers were seen only in software of unknown origin, which fixes X1 at 0.81.")
                    .timeSteps(TimeStep.DAILY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double latitudeDeg = abs(day.latitudeDeg());
        double x1 = 0.80 - 0.0017 * latitudeDeg + 0.000044 * latitudeDeg * latitudeDeg;
        double towardsClear = max(0, min(1, (day.clearnessIndex() - X0) / (x1 - X0)));
        return c.get(OVERCAST) + (c.get(CLEAR) - c.get(OVERCAST)) * towardsClear;
    }
}
