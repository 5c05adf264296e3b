package org.radiation.api;

import java.util.Locale;

/** How well a formula and its coefficients are backed by a source. */
public enum Sourcing {
    /** Read in, or verified against, an identified source. */
    CONFIRMED,
    /** Only the form was seen, or the numbers without attribution, or sources conflict. */
    PARTLY_CONFIRMED,
    /** No source was checked. */
    UNCONFIRMED,
    /** The published equation is lost, and this is a plausible reading of the text around it. */
    RECONSTRUCTED,
    /** Not from a publication: the work of whoever provides it, or a calibration. */
    OWN_WORK;

    /** Returns the name as files and listings spell it, such as {@code partly confirmed}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
