package org.radiation.api;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** An immutable column of numbers, in which {@code NaN} means no value. */
public final class Column {
    private static final int VALUES_SHOWN = 12;

    private final double[] values;

    /** Found on first use; threads that race find the same. 0 stands for "not yet". */
    private int countPlusOne;

    private Column(double[] values) {
        this.values = values;
    }

    /** Returns a column with a copy of these values. */
    public static Column of(double... values) {
        return new Column(values.clone());
    }

    /** Returns a column that takes over the array without copying. The caller must never change it again. */
    public static Column wrapUnsafe(double[] values) {
        return new Column(values);
    }

    /** Returns a column with a function's value for each row. */
    public static Column generate(int size, IntToDoubleFunction valueOfRow) {
        double[] values = new double[size];
        Arrays.setAll(values, valueOfRow);
        return new Column(values);
    }

    /** Returns the number of rows. */
    public int size() {
        return values.length;
    }

    /** Returns one row's value. */
    public double get(int row) {
        return values[row];
    }

    /** Tells whether a row has a value. */
    public boolean has(int row) {
        return !Double.isNaN(values[row]);
    }

    /** Returns the number of rows that have a value. */
    public int count() {
        int known = countPlusOne;
        if (known == 0) {
            known = 1;
            for (double value : values) {
                known += Double.isNaN(value) ? 0 : 1;
            }
            countPlusOne = known;
        }
        return known - 1;
    }

    /** Returns a copy of the values. */
    public double[] toArray() {
        return values.clone();
    }

    /** Returns the first few values. */
    @Override
    public String toString() {
        return Arrays.stream(values)
                .limit(VALUES_SHOWN)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(", ", "[", size() > VALUES_SHOWN ? ", ... of " + size() + "]" : "]"));
    }
}
