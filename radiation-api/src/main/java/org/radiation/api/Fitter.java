package org.radiation.api;

/**
 * Finds the coefficients that bring predictions close to observations. It knows nothing of radiation.
 *
 * <p>A fitter is immutable and thread-safe. Methods added in later releases will have defaults.
 */
public interface Fitter {
    /** Returns the name that users write after {@code --fitter}. */
    String id();

    /** Tells whether this fitter can solve a problem; one for linear problems refuses the others. */
    default boolean suits(FitProblem problem) {
        return true;
    }

    /** Solves a problem that it {@linkplain #suits suits}. Trouble is named in the result, not thrown. */
    Fit fit(FitProblem problem);
}
