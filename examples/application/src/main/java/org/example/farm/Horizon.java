package org.example.farm;

/** What the application knows of the hills around a field. A real one might ask a terrain model. Thread-safe. */
@FunctionalInterface
interface Horizon {
    /** Returns the share of the radiation that the hills let through in a month, from 0 to 1. */
    double unshadedFraction(int month);
}
