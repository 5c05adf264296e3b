package org.radiation.geometry;

/** The sun on one day at one latitude, or its mean over a month. Immutable. */
public final class SunDay {
    private final int month;
    private final int dayOfYear;
    private final double declinationDeg;
    private final double dayLengthH;
    private final double normalIrradianceWm2;
    private final double extraterrestrialMj;

    SunDay(
            int month,
            int dayOfYear,
            double declinationDeg,
            double dayLengthH,
            double normalIrradianceWm2,
            double extraterrestrialMj) {
        this.month = month;
        this.dayOfYear = dayOfYear;
        this.declinationDeg = declinationDeg;
        this.dayLengthH = dayLengthH;
        this.normalIrradianceWm2 = normalIrradianceWm2;
        this.extraterrestrialMj = extraterrestrialMj;
    }

    /** Returns the month, 1 to 12. */
    public int month() {
        return month;
    }

    /** Returns the day of the year; for a month, that of Klein's mean day. */
    public int dayOfYear() {
        return dayOfYear;
    }

    /** Returns the declination. */
    public double declinationDeg() {
        return declinationDeg;
    }

    /** Returns the sunset hour angle: 0 in polar night, 180 in polar day. */
    public double sunsetHourAngleDeg() {
        return 7.5 * dayLengthH;
    }

    /** Returns the time for which the sun's centre is above the horizon, without refraction. */
    public double dayLengthH() {
        return dayLengthH;
    }

    /** Returns the irradiance on a plane that faces the sun above the atmosphere. */
    double normalIrradianceWm2() {
        return normalIrradianceWm2;
    }

    /** Returns H0, the day's radiation on a horizontal plane above the atmosphere, in MJ/m2. */
    public double extraterrestrialMj() {
        return extraterrestrialMj;
    }

    /** Returns the same day of the year under another month, as it may be in a leap year. */
    SunDay inMonth(int other) {
        return new SunDay(other, dayOfYear, declinationDeg, dayLengthH, normalIrradianceWm2, extraterrestrialMj);
    }
}
