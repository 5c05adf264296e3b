package org.radiation.models.global;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.radiation.api.CoefficientSet;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.Output;

/** A model of this module with its numbers, found through the service loader by the name that a user would write. */
record NamedModel(GlobalModel model, Optional<CoefficientSet> set, Map<String, Double> given) {
    private static final Pattern NAME = Pattern.compile("([\\w-]+)(?:@([\\w-]+))?(?:\\((.*)\\))?");

    static NamedModel find(String name) {
        Matcher parts = NAME.matcher(name);
        assertThat(parts.matches()).as(name).isTrue();
        String id = parts.group(1);
        for (GlobalModel model : ServiceLoader.load(GlobalModel.class)) {
            Optional<CoefficientSet> alias = set(model, id).filter(CoefficientSet::isStandalone);
            if (alias.isPresent() || model.info().id().equals(id)) {
                Optional<CoefficientSet> set = parts.group(2) == null
                        ? alias
                        : Optional.of(set(model, parts.group(2)).orElseThrow());
                return new NamedModel(model, set, parts.group(3) == null ? Map.of() : values(parts.group(3)));
            }
        }
        throw new AssertionError("No model is registered as " + id);
    }

    private static Optional<CoefficientSet> set(GlobalModel model, String name) {
        return model.info().sets().stream()
                .filter(set -> set.name().equals(name))
                .findFirst();
    }

    private static Map<String, Double> values(String assignments) {
        return Stream.of(assignments.split(","))
                .map(assignment -> assignment.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
    }

    Coefficients coefficients(int month) {
        Map<String, Double> values =
                new HashMap<>(set.map(chosen -> chosen.values(month)).orElse(Map.of()));
        values.putAll(given);
        Coefficients coefficients = model.info().startValues();
        for (Map.Entry<String, Double> value : values.entrySet()) {
            coefficients = coefficients.with(value.getKey(), value.getValue());
        }
        return coefficients;
    }

    double globalMj(Day day) {
        double estimate = model.estimate(day, coefficients(day.month()));
        return model.info().output() == Output.GLOBAL_MJ ? estimate : estimate * day.extraterrestrialMj();
    }

    double clearnessIndex(Day day) {
        return globalMj(day) / day.extraterrestrialMj();
    }
}
