package org.radiation.geometry;

import org.radiation.api.Column;

/**
 * Daily totals on the horizontal, with the sun of each row. The result of any chain is one.
 *
 * <p>Methods added in later releases will have defaults.
 */
public interface HorizontalRadiation {
    /** Returns the site, the dates and the sun. */
    SunTable sun();

    /** Returns global radiation, from 0 to the extraterrestrial; {@code NaN} where it is not known. */
    Column globalMj();

    /** Returns diffuse radiation, from 0 to the global; {@code NaN} where it is not known. */
    Column diffuseMj();
}
