package org.radiation.benchmarks.accuracy;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.radiation.api.Coefficient;
import org.radiation.api.GlobalModel;
import org.radiation.api.Variable;

/**
 * One worldwide fit.
 *
 * @param name its name in the table of coefficients
 * @param id the model
 * @param inputs what its rows must have
 * @param linear the terms that enter undamped, with spaces between them
 * @param quadratic those that also enter as products with each other
 */
record Recipe(String name, String id, List<Variable> inputs, String linear, String quadratic) {
    GlobalModel model() {
        return ServiceLoader.load(GlobalModel.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(model -> model.info().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the places of the coefficients that are fitted; the constant is first. */
    int[] terms() {
        List<String> alone = List.of(("constant " + linear).split(" ", -1));
        List<String> paired = List.of(quadratic.split(" ", -1));
        List<Coefficient> declared = model().info().coefficients();
        return IntStream.range(0, declared.size())
                .filter(k -> alone.contains(declared.get(k).name())
                        || paired.containsAll(List.of(declared.get(k).name().split("__", -1))))
                .toArray();
    }

    /** Tells whether a coefficient is one of the many products, which are kept small. */
    boolean isDamped(int index) {
        String term = model().info().coefficients().get(index).name();
        return term.contains("__") && !linear.contains(term);
    }
}
