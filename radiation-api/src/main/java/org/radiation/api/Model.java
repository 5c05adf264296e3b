package org.radiation.api;

/**
 * A formula and its description. Implement {@link GlobalModel} or {@link DiffuseModel}.
 *
 * <p>A model is immutable and thread-safe. Conversion to MJ/m2, physical bounds, flags and missing inputs are the
 * framework's job. Methods added in later releases will have defaults.
 */
public sealed interface Model permits GlobalModel, DiffuseModel {
    /** Returns the description, which never changes. */
    ModelInfo info();

    /**
     * Evaluates the formula. It is called only when the sun rises and the row has every required input.
     *
     * @param day the row; valid during this call only
     * @param c the values of {@link ModelInfo#coefficients()}
     * @return the quantity that {@link ModelInfo#output()} names, unclamped; or {@code NaN} where the formula is
     *     undefined, which passes the row to the next model of the chain
     */
    double estimate(Day day, Coefficients c);
}
