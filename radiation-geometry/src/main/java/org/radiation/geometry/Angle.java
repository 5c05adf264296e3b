package org.radiation.geometry;

/** An angle with its trigonometry done. */
record Angle(double rad, double sin, double cos, double tan) {
    static Angle ofRad(double rad) {
        return new Angle(rad, Math.sin(rad), Math.cos(rad), Math.tan(rad));
    }

    static Angle ofDeg(double degrees) {
        return ofRad(Math.toRadians(degrees));
    }
}
