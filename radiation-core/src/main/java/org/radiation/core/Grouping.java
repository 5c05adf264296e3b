package org.radiation.core;

/** Which rows of a calibration share one set of coefficients. */
public enum Grouping {
    /** All rows. */
    YEAR,
    /** December to February, March to May, June to August, and September to November. */
    SEASON,
    /** Each calendar month. */
    MONTH
}
