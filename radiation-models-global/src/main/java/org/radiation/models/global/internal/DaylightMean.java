package org.radiation.models.global.internal;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import org.radiation.api.Coefficients;
import org.radiation.api.Day;

/**
 * Turns a transmittance that depends on the sun's height into a day's clearness index, by averaging it from noon to
 * sunset with the extraterrestrial irradiance as weight.
 *
 * <p>A calibration repeats this for every row many times, so it uses Gauss-Legendre quadrature at only six points. That
 * is good to 0.0003.
 */
public final class DaylightMean {
    private static final double[] SHARES_OF_AFTERNOON = {
        0.0337652429, 0.1693953068, 0.3806904070, 0.6193095930, 0.8306046932, 0.9662347571
    };
    private static final double[] WEIGHTS = {
        0.0856622462, 0.1803807865, 0.2339569673, 0.2339569673, 0.1803807865, 0.0856622462
    };

    /** At the edge of polar night, a month's mean declination can put the sun just below the horizon. */
    private static final double LEAST_SIN_ALTITUDE = 1e-6;

    private DaylightMean() {}

    /** The share of extraterrestrial irradiance that reaches the ground at one instant. */
    @FunctionalInterface
    public interface Transmittance {
        /** Returns the share, given the sine of the sun's altitude and the site's pressure over that at sea level. */
        double at(double sinAltitude, double pressureRatio, Coefficients c);
    }

    /** Returns the weighted mean. It passes the coefficients on, so that callers need allocate no closure. */
    public static double of(Transmittance transmittance, Day day, Coefficients c) {
        double phi = toRadians(day.latitudeDeg());
        double delta = toRadians(day.declinationDeg());
        double sinSin = sin(phi) * sin(delta);
        double cosCos = cos(phi) * cos(delta);
        double sunsetRad = toRadians(day.sunsetHourAngleDeg());
        double pressureRatio = Atmosphere.pressureRatio(day);
        double arriving = 0;
        double transmitted = 0;
        for (int i = 0; i < WEIGHTS.length; i++) {
            double sinAltitude =
                    Math.max(LEAST_SIN_ALTITUDE, sinSin + cosCos * cos(SHARES_OF_AFTERNOON[i] * sunsetRad));
            double irradiance = WEIGHTS[i] * sinAltitude;
            arriving += irradiance;
            transmitted += irradiance * transmittance.at(sinAltitude, pressureRatio, c);
        }
        return transmitted / arriving;
    }
}
