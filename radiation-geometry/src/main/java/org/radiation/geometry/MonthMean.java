package org.radiation.geometry;

/** How the sun of a monthly row is found. */
public enum MonthMean {
    /** The mean over every day of the month. */
    ALL_DAYS,
    /** The one day that Klein (1977) recommends for the month. */
    KLEIN
}
