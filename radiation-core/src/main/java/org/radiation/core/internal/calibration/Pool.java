package org.radiation.core.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.radiation.api.Column;
import org.radiation.api.DataException;
import org.radiation.api.Series;
import org.radiation.api.Stations;
import org.radiation.api.TimeStep;
import org.radiation.api.Timeline;
import org.radiation.api.Variable;
import org.radiation.core.Target;
import org.radiation.core.internal.screening.StationRecord;

/** Gathers the stations of a network for one common calibration, in bounded memory. */
public final class Pool {
    private static final int MAX_ROWS = 500_000;
    private static final int MAX_STATIONS = 500;

    private final List<StationRecord> stations = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /**
     * Reads and checks each station that has measurements. One that cannot be read is named and left out.
     *
     * @param prepare checks a station's record
     */
    public Pool(Stations network, Target target, Function<Series, StationRecord> prepare) {
        List<String> names = network.names();
        int rowsEach = MAX_ROWS / Math.max(1, Math.min(names.size(), MAX_STATIONS));
        int stride = 1;
        int measured = 0;
        for (int index = 0; index < names.size(); index++) {
            try {
                Series series = network.read(index);
                if (series.column(target.variable()).count() > 0 && measured++ % stride == 0) {
                    add(prepare.apply(latest(series, target.variable(), rowsEach)));
                }
            } catch (DataException e) {
                notes.add("Warning: " + names.get(index) + " is left out of the pool: " + e.getMessage());
            }
            if (stations.size() > MAX_STATIONS) {
                List<StationRecord> everyOther = IntStream.range(0, stations.size())
                        .filter(i -> i % 2 == 0)
                        .mapToObj(stations::get)
                        .toList();
                stations.clear();
                stations.addAll(everyOther);
                stride *= 2;
            }
        }
        if (stride > 1) {
            notes.add("The pool takes one in " + stride + " of the " + measured + " stations that have measurements");
        }
    }

    private void add(StationRecord station) {
        if (!stations.isEmpty()
                && (station.step() == TimeStep.DAILY) != (stations.get(0).step() == TimeStep.DAILY)) {
            throw new DataException("daily and monthly rows cannot share a calibration; try --monthly-means");
        }
        stations.add(station);
        station.warnings()
                .forEach(warning ->
                        notes.add(warning + " (" + station.weather().site().station() + ")"));
    }

    private Series latest(Series series, Variable target, int rows) {
        if (series.size() <= rows) {
            return series;
        }
        String note = "The pool takes the latest " + rows + " rows of each station";
        if (!notes.contains(note)) {
            notes.add(note);
        }
        Column measured = series.column(target);
        int end = IntStream.range(0, series.size()).filter(measured::has).max().orElseThrow() + 1;
        int from = Math.max(0, end - rows);
        Timeline dates = series.timeline();
        Series part = Series.of(
                series.site(),
                Timeline.of(
                        dates.step(),
                        IntStream.range(from, end).map(dates::period).toArray()));
        for (Variable variable : series.variables()) {
            Column column = series.column(variable);
            part = part.with(variable, Column.generate(end - from, row -> column.get(from + row)));
        }
        return part;
    }

    /** Returns the checked records. */
    public List<StationRecord> stations() {
        return List.copyOf(stations);
    }

    /** Returns what was left out, and what the checks found. */
    public List<String> notes() {
        return List.copyOf(notes);
    }
}
