package org.radiation.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.function.DoubleUnaryOperator;

/**
 * The cosine of the angle between the sun and a plane's normal through one day, and its exact integrals.
 *
 * <pre>
 * cos(theta) = p + q cos(w) + r sin(w),  w the hour angle in radians
 * </pre>
 *
 * <p>Integrals cover only the times when the sun is in front of the plane, and take limits from -3 pi to 3 pi.
 */
final class Incidence {
    private final double p;
    private final double q;
    private final double r;
    private final double litMiddleRad;
    private final double litHalfWidthRad;

    Incidence(double p, double q, double r) {
        this.p = p;
        this.q = q;
        this.r = r;
        double amplitude = Math.sqrt(q * q + r * r);
        litMiddleRad = Math.atan2(r, q);
        if (amplitude > Math.abs(p)) {
            litHalfWidthRad = Math.acos(-p / amplitude);
        } else {
            litHalfWidthRad = p > 0 ? PI : 0;
        }
    }

    /** Returns half the angle through which the earth turns while the plane is lit. */
    double litHalfWidthRad() {
        return litHalfWidthRad;
    }

    /** Returns the angle through which the earth turns, between two hour angles, while the plane is lit. */
    double litRad(double fromRad, double toRad) {
        return overLitSpells(fromRad, toRad, w -> w);
    }

    /** Returns the integral of cos(theta). */
    double integral(double fromRad, double toRad) {
        return weightedIntegral(fromRad, toRad, 1, 0);
    }

    /** Returns the integral of (a + b cos(w)) cos(theta), for a weight that is not negative. */
    double weightedIntegral(double fromRad, double toRad, double a, double b) {
        return overLitSpells(fromRad, toRad, w -> {
            double sin = sin(w);
            double cos = cos(w);
            return a * (p * w + q * sin - r * cos) + b * (p * sin + q * (w + sin * cos) / 2 + r * sin * sin / 2);
        });
    }

    /** The lit spell recurs every turn, which is how a wall that faces the pole is lit at both ends of a day. */
    private double overLitSpells(double fromRad, double toRad, DoubleUnaryOperator antiderivative) {
        double sum = 0;
        for (int turn = -1; turn <= 1; turn++) {
            double middle = litMiddleRad + 2 * PI * turn;
            double start = Math.max(fromRad, middle - litHalfWidthRad);
            double end = Math.min(toRad, middle + litHalfWidthRad);
            if (start < end) {
                sum += antiderivative.applyAsDouble(end) - antiderivative.applyAsDouble(start);
            }
        }
        return Math.max(0, sum); // Rounding can take a grazing spell below 0.
    }
}
