package org.radiation.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.radiation.api.DataException;
import org.radiation.api.Series;
import org.radiation.api.Stations;
import org.radiation.api.TimeStep;
import org.radiation.api.Variable;
import org.radiation.core.internal.Workshop;
import org.radiation.core.internal.calibration.FitPlan;
import org.radiation.core.internal.calibration.Pool;
import org.radiation.core.internal.chain.BoundModel;
import org.radiation.core.internal.means.MonthlyMeans;
import org.radiation.core.internal.screening.StationRecord;
import org.radiation.geometry.Geometry;

/** The settings that calibrating and comparing share, and the way in which both get their rows. */
record Study(
        Workshop workshop,
        Geometry geometry,
        Optional<Target> target,
        Optional<String> fitter,
        Objective objective,
        boolean onMonthlyMeans) {
    Study(Workshop workshop, Geometry geometry) {
        this(workshop, geometry, Optional.empty(), Optional.empty(), Objective.RADIATION, false);
    }

    Study withGeometry(Geometry geometry) {
        return new Study(workshop, geometry, target, fitter, objective, onMonthlyMeans);
    }

    Study withTarget(Target target) {
        return new Study(workshop, geometry, Optional.of(target), fitter, objective, onMonthlyMeans);
    }

    Study withFitter(String id) {
        Study changed = new Study(workshop, geometry, target, Optional.of(id), objective, onMonthlyMeans);
        changed.plan(); // An unknown id fails now, not at the first station.
        return changed;
    }

    Study withObjective(Objective objective) {
        return new Study(workshop, geometry, target, fitter, objective, onMonthlyMeans);
    }

    Study withMonthlyMeans() {
        return new Study(workshop, geometry, target, fitter, objective, true);
    }

    FitPlan plan() {
        return apply(FitPlan.using(workshop.fitters()::usual));
    }

    FitPlan apply(FitPlan plan) {
        return fitter.map(id -> plan.withFitter(workshop.fitters().always(id)))
                .orElse(plan)
                .withObjective(objective);
    }

    /** Returns the target that was asked for, or else that of the named models, which must all agree with it. */
    Target targetOf(List<BoundModel> models) {
        Target chosen = target.orElseGet(
                () -> models.isEmpty() ? Target.GLOBAL : Target.of(models.get(0).info()));
        models.forEach(model -> Workshop.requireTarget(model, chosen));
        return chosen;
    }

    /** Checks one station, and passes on its warnings. */
    List<StationRecord> records(Series series, Target measured, List<Variable> inputs, Consumer<String> notes) {
        StationRecord station = workshop.screen(series, geometry);
        station.warnings().forEach(notes);
        return List.of(averaged(station, measured, inputs));
    }

    /** Checks the stations of a network that have measurements, and passes on their warnings. */
    List<StationRecord> records(Stations network, Target measured, List<Variable> inputs, Consumer<String> notes) {
        Pool pool =
                new Pool(network, measured, series -> averaged(workshop.screen(series, geometry), measured, inputs));
        pool.notes().forEach(notes);
        if (pool.stations().isEmpty()) {
            throw new DataException(Stream.concat(
                            Stream.of("No station has usable measurements of " + measured.variable()),
                            pool.notes().stream())
                    .collect(Collectors.joining("\n")));
        }
        return pool.stations();
    }

    private StationRecord averaged(StationRecord station, Target measured, List<Variable> inputs) {
        return onMonthlyMeans && station.step() == TimeStep.DAILY
                ? workshop.screen(MonthlyMeans.ofTrustedDays(station, measured.variable(), inputs), geometry)
                : station;
    }
}
