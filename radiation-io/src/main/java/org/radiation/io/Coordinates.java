package org.radiation.io;

import org.radiation.api.ConfigurationException;
import org.radiation.io.internal.text.Axis;

/** Reads coordinates as people write them: {@code -6.72}, {@code 6,72 S}, {@code 6°43'S} or {@code -06:43:00}. */
public final class Coordinates {
    private Coordinates() {}

    /**
     * Returns a latitude in degrees, north positive.
     *
     * @throws ConfigurationException if the text is not one
     */
    public static double parseLatitude(String text) {
        return parse(Axis.LATITUDE, text);
    }

    /**
     * Returns a longitude in degrees, east positive.
     *
     * @throws ConfigurationException if the text is not one
     */
    public static double parseLongitude(String text) {
        return parse(Axis.LONGITUDE, text);
    }

    private static double parse(Axis axis, String text) {
        double degrees = axis.parse(text);
        if (!axis.allows(degrees)) {
            throw new ConfigurationException(axis.complaint(text));
        }
        return degrees;
    }
}
