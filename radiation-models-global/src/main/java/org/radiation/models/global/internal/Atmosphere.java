package org.radiation.models.global.internal;

import org.radiation.api.Day;
import org.radiation.api.Variable;

/** The air above a site, by the formulas of FAO-56 (Allen et al. 1998). */
public final class Atmosphere {
    private Atmosphere() {}

    /** Returns the site's elevation, or 0 if it is not known. */
    public static double elevationOrSeaLevelM(Day day) {
        double elevationM = day.get(Variable.ELEVATION_M);
        return Double.isNaN(elevationM) ? 0 : elevationM;
    }

    /** Returns p/p0, the site's mean air pressure over that at sea level (eq. 7). */
    public static double pressureRatio(Day day) {
        return Math.pow((293 - 0.0065 * elevationOrSeaLevelM(day)) / 293, 5.26);
    }

    /** Returns es, the vapour pressure of saturated air (eq. 11). */
    public static double saturationVapourPressureKpa(double temperatureC) {
        return 0.6108 * Math.exp(17.27 * temperatureC / (temperatureC + 237.3));
    }
}
