package org.radiation.models.diffuse;

import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.DiffuseModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Series;
import org.radiation.geometry.DayCursor;

/** A model of this module with its published numbers, found through the service loader by its id. */
record NamedModel(DiffuseModel model, Coefficients coefficients) {
    static NamedModel find(String id) {
        return ServiceLoader.load(DiffuseModel.class).stream()
                .flatMap(provider -> named(provider.get(), id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No model is registered as " + id));
    }

    private static Stream<NamedModel> named(DiffuseModel model, String id) {
        ModelInfo info = model.info();
        if (info.id().equals(id)) {
            return Stream.of(new NamedModel(model, info.startValues()));
        }
        return info.sets().stream()
                .filter(set -> set.isStandalone() && set.name().equals(id))
                .map(set -> new NamedModel(model, coefficients(info, set.values(1))));
    }

    private static Coefficients coefficients(ModelInfo info, Map<String, Double> values) {
        return Coefficients.of(
                info.coefficients(),
                info.coefficients().stream()
                        .mapToDouble(coefficient -> values.getOrDefault(coefficient.name(), coefficient.start()))
                        .toArray());
    }

    /** Returns the model's own quantity, such as Hd/H. */
    double estimate(Day day) {
        return model.estimate(day, coefficients);
    }

    double[] estimateEachRow(Series weather) {
        DayCursor day = Records.cursor(weather);
        return IntStream.range(0, weather.size())
                .mapToDouble(row -> estimate(day.moveTo(row)))
                .toArray();
    }
}
