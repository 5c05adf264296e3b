package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;
import static org.radiation.api.Variable.SUNSHINE_H;

import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;

/**
 * The clearness index from the sunshine fraction s, with an intercept that falls with the latitude phi.
 *
 * <pre>
 * H/H0 = a cos(phi) + b s
 * </pre>
 *
 * <p>Glover and McCulloch (1958), Q. J. R. Meteorol. Soc. 84:172.
 */
public final class GloverMcculloch implements GlobalModel {
    private static final Coefficient A = Coefficient.of("a", 0.29);
    private static final Coefficient B = Coefficient.of("b", 0.52);

    private static final ModelInfo INFO = ModelInfo.builder("glover-mcculloch", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a cos(phi) + b s")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A, B)
            .linear()
            .provenance(Provenance.builder(
                            "Glover and McCulloch (1958), Q. J. R. Meteorol. Soc. 84:172", Sourcing.PARTLY_CONFIRMED)
                    .region("60 S to 60 N")
                    .notes("The numbers were seen under these names only in software of unknown origin. One"
                            + " source has 0.23 for a, probably by mistake.")
                    .validFor("latitude", Day::latitudeDeg, -60, 60)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return c.get(A) * cos(toRadians(day.latitudeDeg())) + c.get(B) * day.sunshineFraction();
    }
}
