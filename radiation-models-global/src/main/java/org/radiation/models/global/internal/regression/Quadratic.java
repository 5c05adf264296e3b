package org.radiation.models.global.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;

/** A full second-degree polynomial in some features: a constant, each feature, and each product of two. */
final class Quadratic {
    /** How far the level of H/H0 differs between stations. */
    private static final double CONSTANT_SPREAD = 0.04;

    private final Feature[] features;
    private final double linearSpread;
    private final double productSpread;

    /** Takes the features, and how far the coefficient of one, and of a product of two, differs between stations. */
    Quadratic(List<Feature> features, double linearSpread, double productSpread) {
        this.features = features.toArray(new Feature[0]);
        this.linearSpread = linearSpread;
        this.productSpread = productSpread;
    }

    String equation() {
        return "H/H0 = constant + sum of c(i) x(i) + sum of c(i,j) x(i) x(j); x = "
                + Arrays.stream(features).map(Feature::symbol).collect(Collectors.joining(", "));
    }

    /** Returns the coefficients in the order of the terms; those without a given default have 0. */
    Coefficient[] coefficients(Map<String, Double> defaults) {
        BiFunction<String, Double, Coefficient> term = (name, spread) ->
                Coefficient.of(name, defaults.getOrDefault(name, 0.0)).withSpread(spread);
        List<Coefficient> all = new ArrayList<>(List.of(term.apply("constant", CONSTANT_SPREAD)));
        for (int i = 0; i < features.length; i++) {
            all.add(term.apply(features[i].symbol(), linearSpread));
            for (int j = 0; j <= i; j++) {
                all.add(term.apply(features[j].symbol() + "__" + features[i].symbol(), productSpread));
            }
        }
        return all.toArray(new Coefficient[0]);
    }

    void terms(Day day, double[] terms) {
        double[] x = values(day);
        int k = 0;
        terms[k++] = 1;
        for (int i = 0; i < x.length; i++) {
            terms[k++] = x[i];
            for (int j = 0; j <= i; j++) {
                terms[k++] = x[i] * x[j];
            }
        }
    }

    double evaluate(Day day, Coefficients c) {
        double[] x = values(day);
        int k = 0;
        double sum = c.get(k++);
        for (int i = 0; i < x.length; i++) {
            double factor = c.get(k++);
            for (int j = 0; j <= i; j++) {
                factor += c.get(k++) * x[j];
            }
            sum += factor * x[i];
        }
        return sum;
    }

    private double[] values(Day day) {
        double[] x = new double[features.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = features[i].of(day);
        }
        return x;
    }
}
