package org.radiation.geometry;

import org.jspecify.annotations.Nullable;

/**
 * Where the earth is on one day of the year, which is the same for every station.
 *
 * @param declination the sun's
 * @param eccentricityFactor E0
 */
record Orbit(Angle declination, double eccentricityFactor) {
    /** Filled on first use. Threads that race find the same immutable value. */
    private static final @Nullable Orbit[][] KNOWN = new Orbit[Convention.values().length][366];

    @SuppressWarnings("EnumOrdinal") // It never leaves this table.
    static Orbit of(Convention convention, int dayOfYear) {
        @Nullable Orbit[] year = KNOWN[convention.ordinal()];
        Orbit orbit = year[dayOfYear - 1];
        if (orbit == null) {
            orbit = new Orbit(
                    Angle.ofRad(convention.declinationRad(dayOfYear)), convention.eccentricityFactor(dayOfYear));
            year[dayOfYear - 1] = orbit;
        }
        return orbit;
    }
}
