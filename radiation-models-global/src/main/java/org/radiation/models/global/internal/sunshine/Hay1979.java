package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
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
import org.radiation.api.TimeStep;

/**
 * Angstrom's line, corrected for light that bounces between ground and sky, and for the low sun that a sunshine
 * recorder misses. Undefined on days when the sun stays below 5 degrees.
 *
 * <pre>
 * H/H0 = (a + b s5) / (1 - rho (rho_clear s5 + rho_cloud (1 - s5)))
 * s5 = min(1, n / N5)
 * N5 = hours with the sun above 5 deg
 * </pre>
 *
 * <p>Hay (1979), Solar Energy 23:301.
 */
public final class Hay1979 implements GlobalModel {
    private static final double LOWEST_RECORDED_SUN_DEG = 5;

    private static final Coefficient A = Coefficient.of("a", 0.1572);
    private static final Coefficient B = Coefficient.of("b", 0.5566);
    private static final Coefficient RHO =
            Coefficient.of("rho", 0.2).within(0, 1).held();
    private static final Coefficient RHO_CLEAR =
            Coefficient.of("rho_clear", 0.25).within(0, 0.9).held();
    private static final Coefficient RHO_CLOUD =
            Coefficient.of("rho_cloud", 0.60).within(0, 0.9).held();

    private static final ModelInfo INFO = ModelInfo.builder("hay-1979", Output.CLEARNESS_INDEX)
            .equation("H/H0 = (a + b s5) / (1 - rho (rho_clear s5 + rho_cloud (1 - s5))); s5 = min(1, n / N5);"
                    + " N5 = hours with the sun above 5 deg")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A, B, RHO, RHO_CLEAR, RHO_CLOUD)
            .linear()
            .provenance(Provenance.builder("Hay (1979), Solar Energy 23:301", Sourcing.UNCONFIRMED)
                    .region("Western Canada")
                    .notes("Set rho to the albedo of the ground: about 0.2 for grass, and 0.7 for snow. The"
                            + " other two albedos are those of clear sky and of the cloud base.")
                    .timeSteps(TimeStep.MONTHLY)
                    .validFor("noon altitude of the sun", Hay1979::noonAltitudeDeg, LOWEST_RECORDED_SUN_DEG, 90)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double recordableH = recordableDayLengthH(day);
        if (recordableH == 0) {
            return Double.NaN;
        }
        double s5 = min(1, day.get(SUNSHINE_H) / recordableH);
        double skyAlbedo = c.get(RHO_CLEAR) * s5 + c.get(RHO_CLOUD) * (1 - s5);
        return (c.get(A) + c.get(B) * s5) / (1 - c.get(RHO) * skyAlbedo);
    }

    private static double recordableDayLengthH(Day day) {
        double phi = toRadians(day.latitudeDeg());
        double delta = toRadians(day.declinationDeg());
        double cosHourAngle =
                (sin(toRadians(LOWEST_RECORDED_SUN_DEG)) - sin(phi) * sin(delta)) / (cos(phi) * cos(delta));
        return 24 / PI * acos(max(-1, min(1, cosHourAngle)));
    }

    private static double noonAltitudeDeg(Day day) {
        return 90 - abs(day.latitudeDeg() - day.declinationDeg());
    }
}
