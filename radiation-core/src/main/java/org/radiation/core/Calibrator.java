package org.radiation.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.radiation.api.Coefficient;
import org.radiation.api.ConfigurationException;
import org.radiation.api.DataException;
import org.radiation.api.Series;
import org.radiation.api.Stations;
import org.radiation.api.Variable;
import org.radiation.core.internal.auto.Auto;
import org.radiation.core.internal.calibration.Fitted;
import org.radiation.core.internal.calibration.ModelFitting;
import org.radiation.core.internal.calibration.Shortage;
import org.radiation.core.internal.chain.BoundModel;
import org.radiation.core.internal.registry.Catalogue;
import org.radiation.core.internal.registry.Spec;
import org.radiation.core.internal.screening.StationRecord;
import org.radiation.geometry.Geometry;

/**
 * Fits a model's coefficients to measurements, and validates the fit on rows that it did not see. Immutable and
 * thread-safe. Rows that fail the checks never enter a fit.
 */
public final class Calibrator {
    private final Study study;
    private final Optional<BoundModel> model;
    private final Grouping grouping;
    private final List<String> fixed;

    Calibrator(Study study) {
        this(study, Optional.empty(), Grouping.YEAR, List.of());
    }

    private Calibrator(Study study, Optional<BoundModel> model, Grouping grouping, List<String> fixed) {
        this.study = study;
        this.model = model;
        this.grouping = grouping;
        this.fixed = fixed;
    }

    /** Returns a copy for a model, or for {@code auto}. Coefficients in the name are where the fit starts. */
    public Calibrator withModel(String name) {
        Optional<BoundModel> named = name.strip().equals("auto")
                ? Optional.empty()
                : Optional.of(study.workshop().catalogue().bind(Spec.parse(name)));
        return new Calibrator(study, named, grouping, fixed);
    }

    /** Returns a copy for global or diffuse radiation. A named model implies its own; {@code auto} takes global. */
    public Calibrator withTarget(Target target) {
        return new Calibrator(study.withTarget(target), model, grouping, fixed);
    }

    /** Returns a copy with a fitter of your choice, instead of the one that suits the model. */
    public Calibrator withFitter(String id) {
        return new Calibrator(study.withFitter(id), model, grouping, fixed);
    }

    /** Returns a copy that minimises another error than that in radiation. */
    public Calibrator withObjective(Objective objective) {
        return new Calibrator(study.withObjective(objective), model, grouping, fixed);
    }

    /** Returns a copy with another geometry. */
    public Calibrator withGeometry(Geometry geometry) {
        return new Calibrator(study.withGeometry(geometry), model, grouping, fixed);
    }

    /** Returns a copy that fits to the monthly means of daily rows. */
    public Calibrator withMonthlyMeans() {
        return new Calibrator(study.withMonthlyMeans(), model, grouping, fixed);
    }

    /** Returns a copy that fits each season or month on its own. */
    public Calibrator withGrouping(Grouping grouping) {
        return new Calibrator(study, model, grouping, fixed);
    }

    /** Returns a copy that holds coefficients: each as {@code a} at the value that it has, or as {@code a=0.25}. */
    public Calibrator withFixed(String... coefficients) {
        return new Calibrator(study, model, grouping, List.of(coefficients));
    }

    /**
     * Calibrates on one station.
     *
     * @throws DataException for too few rows, collinear inputs, or no convergence
     */
    public Calibration calibrate(Series series) {
        List<String> notes = new ArrayList<>();
        return calibrate(series.site().station(), study.records(series, target(), inputs(), notes::add), notes);
    }

    /**
     * Finds one calibration for all the stations that have measurements, validated by leaving each out.
     *
     * @throws DataException for too few rows, collinear inputs, or no convergence
     */
    public Calibration calibratePooled(Stations network) {
        List<String> notes = new ArrayList<>();
        return calibrate("", study.records(network, target(), inputs(), notes::add), notes);
    }

    private Target target() {
        return study.targetOf(model.stream().toList());
    }

    private List<Variable> inputs() {
        return model.map(BoundModel::required).orElse(List.of());
    }

    private Calibration calibrate(String station, List<StationRecord> stations, List<String> notes) {
        List<Auto.Choice> choices = model.isPresent()
                ? List.of(calibrateNamed(model.get(), stations, notes))
                : calibrateAuto(stations, notes);
        return new Calibration(study, station, choices, notes);
    }

    private Auto.Choice calibrateNamed(BoundModel named, List<StationRecord> stations, List<String> notes) {
        String id = named.info().id();
        List<String> names = fixed.stream()
                .map(entry -> entry.replaceFirst("=.*", "").strip())
                .toList();
        for (String name : names) {
            if (!named.in(1).toMap().containsKey(name)) {
                throw Catalogue.noSuchCoefficient(named.info(), name);
            }
        }
        Spec withValues = Spec.parse(id + "("
                + String.join(
                        ",", fixed.stream().filter(entry -> entry.contains("=")).toList()) + ")");
        Catalogue catalogue = study.workshop().catalogue();
        catalogue.bind(withValues); // Refuses values beyond the bounds.
        for (Coefficient unset : catalogue.lacking(Spec.parse(named.name()))) {
            if ((unset.isHeld() || names.contains(unset.name()))
                    && !withValues.values().containsKey(unset.name())) {
                throw new ConfigurationException(id + " has no default for " + unset
                        + ", which is not fitted. Give it with --fix " + unset + "=...");
            }
        }
        BoundModel start = named.withValues(month -> withValues.values(), named.provenance())
                .named(id);
        Fitted fitted = ModelFitting.fit(
                start, stations, study.plan().withGrouping(grouping).withFixed(names));
        fitted.warnings().forEach(warning -> notes.add("Warning: " + warning));
        return new Auto.Choice(List.of(fitted.named(id + "@calibrated")), "");
    }

    private List<Auto.Choice> calibrateAuto(List<StationRecord> stations, List<String> notes) {
        if (!fixed.isEmpty()) {
            throw new ConfigurationException("To hold a coefficient, name its model with --model");
        }
        List<Auto.Choice> choices = new Auto(
                        study.workshop().catalogue(), study.workshop().fitters())
                .withPlan(plan -> study.apply(plan).withGrouping(grouping))
                .calibrateAll(target(), stations, notes::add);
        if (choices.stream().allMatch(choice -> choice.fits().isEmpty())) {
            throw new DataException(Stream.concat(
                            Stream.of(
                                    "Cannot calibrate: " + Shortage.of(target(), List.of(), stations),
                                    "auto needs 20 days or 6 months of measurements"
                                            + (target() == Target.GLOBAL
                                                    ? ", with sunshine, temperature or cloud"
                                                    : "")),
                            notes.stream())
                    .collect(Collectors.joining("\n")));
        }
        return choices;
    }
}
