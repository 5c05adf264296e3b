package org.radiation.api;

/**
 * A short cut that a linear model with many coefficients may offer besides {@link Model#estimate}.
 *
 * <p>Without it, calibration finds the terms by evaluating the model once for each coefficient, with the same result.
 * Methods added in later releases will have defaults.
 */
public interface LinearTerms {
    /**
     * Writes what each coefficient multiplies; the estimate is the sum of those products.
     *
     * @param day the row
     * @param terms receives one value for each of {@link ModelInfo#coefficients()}, in their order
     */
    void terms(Day day, double[] terms);
}
