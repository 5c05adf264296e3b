package org.radiation.api;

/** Describes one number of a formula. A model keeps it as a constant, and reads its value from {@link Coefficients}. */
public final class Coefficient {
    private final String name;
    private final double start;
    private final boolean hasDefault;
    private final double lower;
    private final double upper;
    private final double spread;
    private final boolean held;

    /** Its place in the latest model to use it. {@link Coefficients} checks the guess, so threads may race on it. */
    int likelyIndex;

    private Coefficient(
            String name, double start, boolean hasDefault, double lower, double upper, double spread, boolean held) {
        if (!(Double.isFinite(start) && lower <= start && start <= upper && lower < upper)) {
            throw new IllegalArgumentException(
                    "Coefficient " + name + " = " + start + " must be finite and lie from " + lower + " to " + upper);
        }
        this.name = name;
        this.start = start;
        this.hasDefault = hasDefault;
        this.lower = lower;
        this.upper = upper;
        this.spread = spread;
        this.held = held;
    }

    /** Returns an unbounded coefficient with a published default, from which a fit also starts. */
    public static Coefficient of(String name, double defaultValue) {
        return unbounded(name, defaultValue, true);
    }

    /** Returns an unbounded coefficient that users must give or calibrate; a fit starts from {@code start}. */
    public static Coefficient withoutDefault(String name, double start) {
        return unbounded(name, start, false);
    }

    private static Coefficient unbounded(String name, double start, boolean hasDefault) {
        double infinity = Double.POSITIVE_INFINITY;
        return new Coefficient(Names.symbol(name), start, hasDefault, -infinity, infinity, Double.NaN, false);
    }

    /** Returns a copy that may take values from {@code lower} to {@code upper} only. */
    public Coefficient within(double lower, double upper) {
        return new Coefficient(name, start, hasDefault, lower, upper, spread, held);
    }

    /** Returns a copy from which a fit starts elsewhere, as a fitter may need. It has no default. */
    public Coefficient startingAt(double start) {
        return new Coefficient(name, start, false, lower, upper, spread, held);
    }

    /** Returns a copy that calibration leaves alone: a site's albedo, say, or the joint of a piecewise curve. */
    public Coefficient held() {
        return new Coefficient(name, start, hasDefault, lower, upper, spread, true);
    }

    /**
     * Returns a copy that says how much its value differs between sites, as a standard deviation. The ridge fitter then
     * moves it from its start only as far as the evidence warrants.
     */
    public Coefficient withSpread(double spread) {
        if (!(spread > 0)) {
            throw new IllegalArgumentException("The spread of " + name + " must be above 0");
        }
        return new Coefficient(name, start, hasDefault, lower, upper, spread, held);
    }

    /** Returns the name that users write. */
    public String name() {
        return name;
    }

    /** Returns where a fit starts, which is the default if there is one. */
    public double start() {
        return start;
    }

    /** Tells whether {@link #start()} may be used without calibration. */
    public boolean hasDefault() {
        return hasDefault;
    }

    /** Returns the least allowed value, which may be infinite. */
    public double lower() {
        return lower;
    }

    /** Returns the greatest allowed value, which may be infinite. */
    public double upper() {
        return upper;
    }

    /** Returns the standard deviation between sites, or {@code NaN} if it is not known. */
    public double spread() {
        return spread;
    }

    /** Tells whether calibration leaves this one alone. */
    public boolean isHeld() {
        return held;
    }

    @Override
    public String toString() {
        return name;
    }
}
