package org.radiation.geometry;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.radiation.api.Column;
import org.radiation.api.ConfigurationException;
import org.radiation.api.DataException;
import org.radiation.api.Site;

/**
 * A flat, unshaded surface, and the daily radiation that reaches it. Immutable.
 *
 * <pre>{@code
 * Column onRoof = TiltedPlane.ofSlopeDeg(35).withAzimuthDeg(200).withModel(TiltModel.HAY).tiltedMj(radiation);
 * }</pre>
 *
 * <p>It holds at any latitude, in polar day and night too. A wrong setting throws {@link ConfigurationException}.
 */
public final class TiltedPlane {
    private static final int MONTHS = 12;
    private static final double DEFAULT_ALBEDO = 0.2;
    private static final double TOWARDS_EQUATOR = Double.NaN;

    private final double slopeDeg;
    private final double azimuthDeg;
    private final double[] albedos;
    private final TiltModel model;

    private TiltedPlane(double slopeDeg, double azimuthDeg, double[] albedos, TiltModel model) {
        if (!(slopeDeg >= 0 && slopeDeg <= 180)) {
            throw new ConfigurationException("The slope " + slopeDeg + " is not between 0 and 180: give degrees from"
                    + " the horizontal (90 is a wall), and turn the plane with the azimuth");
        }
        this.slopeDeg = slopeDeg;
        this.azimuthDeg = azimuthDeg;
        this.albedos = albedos;
        this.model = model;
    }

    /**
     * Returns a plane that faces the equator, under an isotropic sky, over ground with an albedo of 0.2.
     *
     * @param slopeDeg from 0 (horizontal) through 90 (a wall) to 180 (facing the ground)
     */
    public static TiltedPlane ofSlopeDeg(double slopeDeg) {
        return new TiltedPlane(slopeDeg, TOWARDS_EQUATOR, new double[] {DEFAULT_ALBEDO}, TiltModel.ISOTROPIC);
    }

    /** Returns a copy that faces another way, clockwise from north in both hemispheres: 90 is east, 180 south. */
    public TiltedPlane withAzimuthDeg(double azimuthDeg) {
        if (!(azimuthDeg >= 0 && azimuthDeg <= 360)) {
            throw new ConfigurationException("The azimuth " + azimuthDeg + " is not between 0 and 360: give degrees"
                    + " clockwise from north (90 is east, 180 south, 270 west)");
        }
        return new TiltedPlane(slopeDeg, azimuthDeg, albedos, model);
    }

    /** Returns a copy with the ground's reflectance, 0 to 1: one value, or twelve from January to December. */
    public TiltedPlane withAlbedo(double... albedo) {
        double[] copy = albedo.clone();
        if (copy.length != 1 && copy.length != MONTHS) {
            throw new ConfigurationException("The albedo has " + copy.length
                    + " values: give one for the year, or twelve from January to December");
        }
        for (double value : copy) {
            if (!(value >= 0 && value <= 1)) {
                throw new ConfigurationException("The albedo " + value
                        + " is not between 0 and 1: give a fraction, such as 0.2 for grass or 0.7 for snow");
            }
        }
        return new TiltedPlane(slopeDeg, azimuthDeg, copy, model);
    }

    /** Returns a copy with another model of the sky. */
    public TiltedPlane withModel(TiltModel model) {
        return new TiltedPlane(slopeDeg, azimuthDeg, albedos, Objects.requireNonNull(model));
    }

    /**
     * Returns the radiation on this plane for each row, in MJ/m2 per day; {@code NaN} where global or diffuse is absent.
     *
     * @throws DataException if a row breaks the bounds that {@link HorizontalRadiation} promises
     */
    public Column tiltedMj(HorizontalRadiation radiation) {
        DailyTotals totals = new DailyTotals(radiation);
        return Column.generate(totals.size(), tiltedMjOfRow(totals, slopeDeg));
    }

    /**
     * Finds the slopes that collect most with this plane's azimuth, albedo and model. Its own slope plays no part.
     *
     * @throws DataException if no row has both global and diffuse radiation, or one breaks their bounds
     */
    public BestSlopes bestSlopes(HorizontalRadiation radiation) {
        DailyTotals totals = new DailyTotals(radiation);
        return new BestSlopes(totals.sun(), new SlopeSearch(totals, slope -> tiltedMjOfRow(totals, slope)));
    }

    /** The function remembers each calendar day's factors, so it is for one thread. */
    private IntToDoubleFunction tiltedMjOfRow(DailyTotals totals, double atSlopeDeg) {
        double slopeRad = Math.toRadians(atSlopeDeg);
        double azimuthRad = Math.toRadians(azimuthDegAt(totals.sun().site()));
        Map<SunDay, TiltFactors> factors = new HashMap<>();
        return row -> {
            if (!totals.isComplete(row)) {
                return Double.NaN;
            }
            if (atSlopeDeg == 0) {
                return totals.globalMj(row); // The formulas agree, but for rounding.
            }
            SunDay sun = totals.sun().at(row);
            double albedo = albedos[(sun.month() - 1) % albedos.length];
            return factors.computeIfAbsent(sun, unused -> new TiltFactors(totals.paths(row), slopeRad, azimuthRad))
                    .tiltedMj(model, albedo, totals.globalMj(row), totals.diffuseMj(row), sun.extraterrestrialMj());
        };
    }

    private double azimuthDegAt(Site site) {
        if (!Double.isNaN(azimuthDeg)) {
            return azimuthDeg;
        }
        return site.latitudeDeg() >= 0 ? 180 : 0;
    }
}
