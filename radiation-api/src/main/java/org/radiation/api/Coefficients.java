package org.radiation.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of a model's coefficients. Immutable. */
public final class Coefficients {
    private final Coefficient[] declared;
    private final double[] values;

    private Coefficients(Coefficient[] declared, double[] values) {
        this.declared = declared;
        this.values = values;
    }

    /** Pairs coefficients with values, in order. */
    public static Coefficients of(List<Coefficient> declared, double... values) {
        if (declared.size() != values.length) {
            throw new IllegalArgumentException(values.length + " values were given for " + declared);
        }
        return new Coefficients(declared.toArray(new Coefficient[0]), values.clone());
    }

    /** Returns the value of a coefficient that the model declares. */
    public double get(Coefficient coefficient) {
        int guess = coefficient.likelyIndex;
        return values[guess < declared.length && declared[guess] == coefficient ? guess : find(coefficient)];
    }

    private int find(Coefficient coefficient) {
        int index = indexOf(coefficient.name());
        coefficient.likelyIndex = index;
        return index;
    }

    /** Returns a value by its place in {@link ModelInfo#coefficients()}, for models that loop over many. */
    public double get(int index) {
        return values[index];
    }

    /** Returns a copy with one value changed. */
    public Coefficients with(String name, double value) {
        double[] changed = values.clone();
        changed[indexOf(name)] = value;
        return new Coefficients(declared, changed);
    }

    /** Returns the values by name, in declared order. */
    public Map<String, Double> toMap() {
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int i = 0; i < declared.length; i++) {
            byName.put(declared[i].name(), values[i]);
        }
        return Collections.unmodifiableMap(byName);
    }

    private int indexOf(String name) {
        for (int i = 0; i < declared.length; i++) {
            if (declared[i].name().equals(name)) {
                return i;
            }
        }
        throw new IllegalArgumentException("No coefficient " + name + " among " + Arrays.toString(declared));
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
