package org.radiation.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a {@link Fitter} found, and anything that is wrong with it. Immutable. */
public final class Fit {
    /** Why a fit should not be trusted. Later releases may add reasons. */
    public enum Fault {
        /** There are no more observations than unknowns. */
        TOO_FEW_ROWS,
        /** The data cannot tell some coefficients apart. */
        COLLINEAR,
        /** The search stopped before it settled. */
        NOT_CONVERGED,
        /** A coefficient ended on its bound. The values are still the best that the bounds allow. */
        AT_BOUND
    }

    private final double[] values;
    private final double[] standardErrors;
    private final Map<Fault, String> faults;

    private Fit(double[] values, double[] standardErrors, Map<Fault, String> faults) {
        this.values = values;
        this.standardErrors = standardErrors;
        this.faults = faults;
    }

    /** Returns a sound fit with these values, in the order of {@link FitProblem#coefficients()}. */
    public static Fit of(double... values) {
        return new Fit(values.clone(), new double[0], Map.of());
    }

    /** Returns a copy that names a fault, with a phrase for the user that says which coefficients it concerns. */
    public Fit withFault(Fault fault, String explanation) {
        Map<Fault, String> all = new TreeMap<>(faults);
        all.put(fault, explanation);
        return new Fit(values, standardErrors, Collections.unmodifiableMap(all));
    }

    /** Returns a copy with standard errors. Without them, the framework works out those of least squares. */
    public Fit withStandardErrors(double... standardErrors) {
        if (standardErrors.length != values.length) {
            throw new IllegalArgumentException("Each coefficient needs one standard error");
        }
        return new Fit(values, standardErrors.clone(), faults);
    }

    /** Returns a copy of the fitted values. */
    public double[] values() {
        return values.clone();
    }

    /** Returns a copy of the standard errors, if the fitter gave any. */
    public Optional<double[]> standardErrors() {
        return standardErrors.length == 0 ? Optional.empty() : Optional.of(standardErrors.clone());
    }

    /** Returns each fault with its explanation; empty for a sound fit. */
    public Map<Fault, String> faults() {
        return faults;
    }

    @Override
    public String toString() {
        return Arrays.toString(values) + (faults.isEmpty() ? "" : " " + faults);
    }
}
