package org.radiation.core.internal.config;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.radiation.api.Coefficient;
import org.radiation.api.ConfigurationException;
import org.radiation.api.TimeStep;
import org.radiation.api.Variable;
import org.radiation.core.Objective;
import org.radiation.core.Target;
import org.radiation.core.internal.Text;
import org.radiation.core.internal.calibration.Fitted;
import org.radiation.core.internal.chain.BoundModel;
import org.radiation.core.internal.chain.Interval;
import org.radiation.core.internal.chain.Validation;
import org.radiation.core.internal.formula.Symbols;
import org.radiation.fitting.internal.validation.ErrorBand;
import org.radiation.geometry.Geometry;

/** Writes calibrations in the format that {@link PackReader} reads. Coefficients keep every digit. */
public final class PackWriter {
    private final Map<String, String> descriptions = new HashMap<>();
    private final Map<String, List<Double>> limits = new LinkedHashMap<>();
    private final TomlText body = new TomlText();
    private final Set<String> formulasWritten = new HashSet<>();
    private final Map<String, String> stationChains = new LinkedHashMap<>();

    /** Gives the sets that follow a citation or a region. */
    public void describe(String key, String text) {
        descriptions.put(key, text);
    }

    /** Gives the sets that follow a range of validity. */
    public void limit(String quantity, double minimum, double maximum) {
        limits.put(quantity, List.of(minimum, maximum));
    }

    /** Adds the definition of a formula model, once, so that the file stands alone. */
    public void addFormula(String id, Map<String, Object> definition) {
        if (formulasWritten.add(id)) {
            definition.forEach(body.table("models", id)::put);
        }
    }

    /** Adds a chain that differs from the default in one list. */
    public void addChain(String name, Target target, List<String> list, Geometry geometry) {
        putGeometry(body.table("chains", name).put(target.toString(), list), geometry);
    }

    /** Makes a chain that of one station. */
    public void assign(String station, String chain) {
        stationChains.put(station, chain);
    }

    /** Adds a calibrated model as a set. */
    public void addSet(String name, Fitted fitted, Objective objective) {
        BoundModel model = fitted.model();
        Validation validation = Objects.requireNonNull(model.validation());
        body.table("sets", name)
                .put("model", model.info().id())
                .put(
                        "citation",
                        descriptions.getOrDefault("citation", model.provenance().citation()))
                .put("region", descriptions.getOrDefault("region", ""))
                .put("notes", String.join("; ", fitted.warnings()))
                .put(
                        "time_steps",
                        List.of(model.provenance().timeSteps().contains(TimeStep.DAILY) ? "daily" : "monthly"));
        for (String quantity : limits.keySet()) {
            try {
                Symbols.quantity(quantity, model.required());
            } catch (IllegalArgumentException e) {
                throw new ConfigurationException("The range of validity has an " + e.getMessage(), e);
            }
        }
        if (!limits.isEmpty()) {
            body.put("valid", limits);
        }
        if (model.required().equals(model.visible())) {
            body.put("inputs", model.required().stream().map(Variable::name).toList());
        }
        body.table("sets", name, "coefficients");
        List<Coefficient> declared = model.info().coefficients();
        for (int k = 0; k < declared.size(); k++) {
            int index = k;
            List<Double> byMonth =
                    model.byMonth().stream().map(values -> values.get(index)).toList();
            body.put(declared.get(k).name(), new HashSet<>(byMonth).size() == 1 ? byMonth.get(0) : byMonth);
        }
        putGeometry(body.table("sets", name, "calibration"), validation.geometry());
        body.put("period", validation.period())
                .put("rows", validation.rows())
                .put("fitter", fitted.fitter())
                .put("objective", Text.word(objective))
                .put("validated_by", validation.method())
                .put("rmse_mj", rounded(validation.rmseMj()))
                .put("rmse_pct", rounded(validation.rmsePct()))
                .put("mbe_mj", rounded(validation.mbeMj()))
                .put("follows_measurements", validation.followsMeasurements());
        Interval interval = validation.interval();
        if (interval != null) {
            body.table("sets", name, "calibration", "interval")
                    .put("clearness", interval.clearness())
                    .put("low", interval.bands().stream().map(ErrorBand::low).toList())
                    .put("high", interval.bands().stream().map(ErrorBand::high).toList())
                    .put("widening", interval.widening());
        }
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }

    private static void putGeometry(TomlText table, Geometry geometry) {
        table.put("geometry", Text.word(geometry.convention())).put("month_mean", Text.word(geometry.monthMean()));
        if (geometry.solarConstantWm2() != Geometry.of(geometry.convention()).solarConstantWm2()) {
            table.put("solar_constant", geometry.solarConstantWm2());
        }
    }

    /** Returns the file, with a default chain unless that is empty. */
    public String toToml(String defaultChain) {
        TomlText file = new TomlText().put("format", PackReader.FORMAT).put("chain", defaultChain);
        if (!stationChains.isEmpty()) {
            stationChains.forEach(file.table("stations")::put);
        }
        return file.append(body).toString();
    }
}
