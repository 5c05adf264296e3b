package org.radiation.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.radiation.api.DataException;
import org.radiation.api.RadiationException;
import org.radiation.api.Series;
import org.radiation.api.Stations;
import org.radiation.core.internal.comparison.Contestant;
import org.radiation.core.internal.comparison.Lineup;
import org.radiation.core.internal.comparison.Trial;
import org.radiation.core.internal.registry.Spec;
import org.radiation.core.internal.screening.StationRecord;
import org.radiation.geometry.Geometry;

/**
 * Ranks models, as published and as calibrated, by their error on rows that the fit did not see. All are judged on the
 * same rows. Immutable and thread-safe.
 */
public final class Comparer {
    private final Study study;
    private final List<Spec> named;
    private final DoubleConsumer progress;

    Comparer(Study study) {
        this(study, List.of(), share -> {});
    }

    private Comparer(Study study, List<Spec> named, DoubleConsumer progress) {
        this.study = study;
        this.named = named;
        this.progress = progress;
    }

    /** Returns a copy for a list of models, instead of all that apply. */
    public Comparer withModels(String list) {
        Comparer changed =
                new Comparer(study, Spec.parseList(list).stream().distinct().toList(), progress);
        changed.target(); // An unknown name fails now, not at the first station.
        return changed;
    }

    /** Returns a copy for global or diffuse radiation. Named models imply their own; otherwise it is global. */
    public Comparer withTarget(Target target) {
        return new Comparer(study.withTarget(target), named, progress);
    }

    /** Returns a copy with one fitter for all models. Those that it does not suit are compared only as published. */
    public Comparer withFitter(String id) {
        return new Comparer(study.withFitter(id), named, progress);
    }

    /** Returns a copy whose fits minimise another error. The ranking is always by the error in radiation. */
    public Comparer withObjective(Objective objective) {
        return new Comparer(study.withObjective(objective), named, progress);
    }

    /** Returns a copy with another geometry. */
    public Comparer withGeometry(Geometry geometry) {
        return new Comparer(study.withGeometry(geometry), named, progress);
    }

    /** Returns a copy that works on the monthly means of daily rows. */
    public Comparer withMonthlyMeans() {
        return new Comparer(study.withMonthlyMeans(), named, progress);
    }

    /** Returns a copy that reports the share of models done, from 0 to 1, from any thread. */
    public Comparer withProgress(DoubleConsumer progress) {
        return new Comparer(study, named, progress);
    }

    /**
     * Compares at one station, holding out whole years, or single months if there are few.
     *
     * @throws DataException if there are no measurements, or no model has its inputs
     */
    public Comparison compare(Series series) {
        List<String> notes = new ArrayList<>();
        return compare(series.site().station(), study.records(series, target(), List.of(), notes::add), notes);
    }

    /**
     * Compares over a network, holding out whole stations.
     *
     * @throws DataException if there are no measurements, or no model has its inputs
     */
    public Comparison comparePooled(Stations network) {
        List<String> notes = new ArrayList<>();
        return compare("", study.records(network, target(), List.of(), notes::add), notes);
    }

    private Target target() {
        return study.targetOf(
                named.stream().map(study.workshop().catalogue()::bind).toList());
    }

    private Comparison compare(String station, List<StationRecord> stations, List<String> notes) {
        Lineup lineup = new Lineup(study.workshop().catalogue(), named, target(), stations);
        List<Contestant> contestants = lineup.contestants();
        Map<String, String> skipped = Collections.synchronizedMap(new TreeMap<>(lineup.skipped()));
        AtomicInteger done = new AtomicInteger();
        List<Trial> trials = contestants.parallelStream()
                .flatMap(contestant -> {
                    try {
                        return Stream.of(Trial.of(contestant, lineup.sample(), study.plan()));
                    } catch (RadiationException e) {
                        skipped.put(contestant.label(), String.valueOf(e.getMessage()));
                        return Stream.empty();
                    } finally {
                        progress.accept(done.incrementAndGet() / (double) contestants.size());
                    }
                })
                .toList();
        if (trials.isEmpty()) {
            throw new DataException("Nothing can be compared: " + String.join("\n", skipped.values()));
        }
        return new Comparison(station, lineup.sample(), trials, skipped, notes);
    }
}
