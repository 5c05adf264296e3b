package org.radiation.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a station is. What is not known is {@code NaN}, or empty for the name. Immutable. */
public final class Site {
    private static final Site UNKNOWN = new Site("", Double.NaN, Double.NaN, Double.NaN);

    private final String station;
    private final double latitudeDeg;
    private final double longitudeDeg;
    private final double elevationM;

    private Site(String station, double latitudeDeg, double longitudeDeg, double elevationM) {
        this.station = station;
        this.latitudeDeg = latitudeDeg;
        this.longitudeDeg = longitudeDeg;
        this.elevationM = elevationM;
    }

    /** Returns the site of which nothing is known. */
    public static Site unknown() {
        return UNKNOWN;
    }

    /** Returns a site at a latitude, north positive. */
    public static Site atLatitude(double latitudeDeg) {
        return UNKNOWN.withLatitudeDeg(latitudeDeg);
    }

    /** Returns a copy with a station's name. */
    public Site withStation(String station) {
        return new Site(station, latitudeDeg, longitudeDeg, elevationM);
    }

    /** Returns a copy with a latitude from -90 to 90. */
    public Site withLatitudeDeg(double latitudeDeg) {
        return new Site(station, checked("latitude", latitudeDeg, -90, 90), longitudeDeg, elevationM);
    }

    /** Returns a copy with a longitude from -180 to 360, east positive. */
    public Site withLongitudeDeg(double longitudeDeg) {
        return new Site(station, latitudeDeg, checked("longitude", longitudeDeg, -180, 360), elevationM);
    }

    /** Returns a copy with a height above sea level. */
    public Site withElevationM(double elevationM) {
        Variable limits = Variable.ELEVATION_M;
        return new Site(
                station,
                latitudeDeg,
                longitudeDeg,
                checked("elevation", elevationM, limits.minimum(), limits.maximum()));
    }

    private static double checked(String quantity, double value, double minimum, double maximum) {
        if (!(value >= minimum && value <= maximum)) {
            throw new DataException(
                    "The " + quantity + " " + value + " is not between " + (int) minimum + " and " + (int) maximum);
        }
        return value;
    }

    /** Returns the station's name, or an empty string. */
    public String station() {
        return station;
    }

    /** Returns the latitude, north positive. */
    public double latitudeDeg() {
        return latitudeDeg;
    }

    /** Returns the longitude, east positive. */
    public double longitudeDeg() {
        return longitudeDeg;
    }

    /** Returns the height above sea level. */
    public double elevationM() {
        return elevationM;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Site that
                && station.equals(that.station)
                && Double.compare(latitudeDeg, that.latitudeDeg) == 0
                && Double.compare(longitudeDeg, that.longitudeDeg) == 0
                && Double.compare(elevationM, that.elevationM) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(station, latitudeDeg, longitudeDeg, elevationM);
    }

    @Override
    public String toString() {
        return (station + " (" + latitudeDeg + ", " + longitudeDeg + ", " + elevationM + " m)").strip();
    }
}
