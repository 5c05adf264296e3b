package org.radiation.geometry;

/**
 * An hour of a day; shorter where clocks change by part of one.
 *
 * @param startRad the sun's hour angle at its start, from -pi to pi
 * @param seconds its length
 */
record Hour(double startRad, long seconds) {
    static final int SECONDS = 3600;
    static final int PER_DAY = 24;
    static final double RADIANS_PER_SECOND = 2 * Math.PI / (PER_DAY * SECONDS);

    double endRad() {
        return startRad + seconds * RADIANS_PER_SECOND;
    }

    /** Returns the mean irradiance that delivers so much in this hour. */
    double meanWm2(double radiationMj) {
        return radiationMj * 1e6 / seconds;
    }
}
