package org.radiation.api;

import java.math.BigDecimal;
import java.util.function.ToDoubleFunction;

/** A limit of published coefficients that can be tested on a row. A row outside it is still estimated, and flagged. */
public final class ValidRange {
    private final String quantity;
    private final ToDoubleFunction<Day> value;
    private final double minimum;
    private final double maximum;

    ValidRange(String quantity, ToDoubleFunction<Day> value, double minimum, double maximum) {
        if (!(minimum <= maximum)) {
            throw new IllegalArgumentException("The range of " + quantity + " must run from low to high");
        }
        this.quantity = quantity;
        this.value = value;
        this.minimum = minimum;
        this.maximum = maximum;
    }

    /** Tells whether the row is known to lie outside; a row that lacks the quantity does not. */
    public boolean excludes(Day day) {
        double actual = value.applyAsDouble(day);
        return actual < minimum || actual > maximum;
    }

    /** Returns the limit as users read it, such as {@code 0.3 <= H/H0 <= 0.7}. */
    @Override
    public String toString() {
        return (Double.isFinite(minimum) ? plain(minimum) + " <= " : "")
                + quantity
                + (Double.isFinite(maximum) ? " <= " + plain(maximum) : "");
    }

    private static String plain(double value) {
        return Math.abs(value) < 1e-9
                ? (value == 0 ? "0" : Double.toString(value))
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
