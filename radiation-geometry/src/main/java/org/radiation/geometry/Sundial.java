package org.radiation.geometry;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import net.e175.klaus.solarpositioning.SPA;

/** The sun's hour angle at one longitude. No other class needs the solar position library. For one thread. */
final class Sundial {
    /** Terrestrial less universal time. Being a minute out here moves solar noon by a fifth of a second. */
    private static final double DELTA_T_S = 69;

    /** Positions are costly, and the equation of time is straight to within a second over four days. */
    private static final long KNOT_SPACING_S = 4L * Hour.PER_DAY * Hour.SECONDS;

    private final double longitudeDeg;
    private final Map<Long, Double> anglesAtKnotsRad = new HashMap<>();

    Sundial(double longitudeDeg) {
        this.longitudeDeg = Math.IEEEremainder(longitudeDeg, 360);
    }

    /** Returns the hour angle, from -pi to pi. */
    double hourAngleRad(long epochSecond) {
        long knot = Math.floorDiv(epochSecond, KNOT_SPACING_S);
        double beforeRad = anglesAtKnotsRad.computeIfAbsent(knot, this::angleAtKnotRad);
        double driftRad = wrapped(anglesAtKnotsRad.computeIfAbsent(knot + 1, this::angleAtKnotRad) - beforeRad);
        double radiansPerSecond = Hour.RADIANS_PER_SECOND + driftRad / KNOT_SPACING_S;
        return wrapped(beforeRad + (epochSecond - knot * KNOT_SPACING_S) * radiansPerSecond);
    }

    /** Seen from the North Pole, the sun's azimuth is its hour angle plus half a turn. */
    private double angleAtKnotRad(long knot) {
        ZonedDateTime time = Instant.ofEpochSecond(knot * KNOT_SPACING_S).atZone(ZoneOffset.UTC);
        return Math.toRadians(
                SPA.calculateSolarPosition(time, 90, longitudeDeg, 0, DELTA_T_S).azimuth() - 180);
    }

    /** Returns the same direction as an angle from -pi to pi. */
    static double wrapped(double angleRad) {
        return angleRad - 2 * Math.PI * Math.rint(angleRad / (2 * Math.PI));
    }
}
