package org.radiation.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

/** A published pair of formulas for the sun's declination and distance. All count 365 days, in leap years too. */
public enum Convention {
    /** Allen et al. (1998), FAO-56, equations 21 to 25, with 0.0820 MJ/m2 a minute. */
    FAO56(0.0820e6 / 60),
    /** Cooper (1969), as in Duffie and Beckman, with 1367 W/m2. */
    COOPER(1367),
    /** Spencer's (1971) Fourier series, with 1367 W/m2. */
    SPENCER(1367);

    private static final double RADIANS_PER_DAY = 2 * PI / 365;

    private final double solarConstantWm2;

    Convention(double solarConstantWm2) {
        this.solarConstantWm2 = solarConstantWm2;
    }

    double solarConstantWm2() {
        return solarConstantWm2;
    }

    double declinationRad(int dayOfYear) {
        return switch (this) {
            case FAO56 -> 0.409 * sin(RADIANS_PER_DAY * dayOfYear - 1.39);
            case COOPER -> Math.toRadians(23.45) * sin(RADIANS_PER_DAY * (284 + dayOfYear));
            case SPENCER -> {
                double g = RADIANS_PER_DAY * (dayOfYear - 1);
                yield 0.006918
                        - 0.399912 * cos(g)
                        + 0.070257 * sin(g)
                        - 0.006758 * cos(2 * g)
                        + 0.000907 * sin(2 * g)
                        - 0.002697 * cos(3 * g)
                        + 0.00148 * sin(3 * g);
            }
        };
    }

    /** Returns E0, the square of the mean distance to the sun over the day's. */
    double eccentricityFactor(int dayOfYear) {
        if (this != SPENCER) {
            return 1 + 0.033 * cos(RADIANS_PER_DAY * dayOfYear);
        }
        double g = RADIANS_PER_DAY * (dayOfYear - 1);
        return 1.000110 + 0.034221 * cos(g) + 0.001280 * sin(g) + 0.000719 * cos(2 * g) + 0.000077 * sin(2 * g);
    }
}
