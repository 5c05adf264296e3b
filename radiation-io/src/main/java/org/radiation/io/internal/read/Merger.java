package org.radiation.io.internal.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.radiation.api.Column;
import org.radiation.api.DataException;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.TimeStep;
import org.radiation.api.Timeline;
import org.radiation.api.Variable;
import org.radiation.io.internal.text.MissingValues;

/** Puts a station's rows in date order, one to a date. Rows of one date may complete each other, but not disagree. */
final class Merger {
    /** Conversions from different units leave differences this small. */
    private static final double SAME_WITHIN = 1e-9;

    private static final double DISPUTED = Double.NEGATIVE_INFINITY;

    private final boolean skipConflicts;
    private final TimeStep step;
    private final String firstSource;
    private final Map<Variable, double[]> columns = new LinkedHashMap<>();
    private final Set<Integer> disputedPeriods = new TreeSet<>();
    private int[] periods = {};
    /** The file and line that first gave each date. */
    private String[] sources = {};

    private long[] lines = {};
    private long repeats;

    Merger(Rows first, boolean skipConflicts) {
        this.skipConflicts = skipConflicts;
        this.step = first.step;
        this.firstSource = first.source;
        if (first.ascends()) {
            adopt(first);
        } else {
            add(first);
        }
    }

    private void adopt(Rows rows) {
        rows.resize(rows.size);
        periods = rows.periods;
        lines = rows.lines;
        for (int column = 0; column < rows.columns.length; column++) {
            columns.put(rows.variables.get(column), rows.columns[column]);
        }
    }

    void add(Rows rows) {
        if (rows.step != step) {
            throw new DataException(firstSource + " and " + rows.source
                    + " are taken for one station, but their rows cover different lengths of time: read them apart");
        }
        makeRoom(rows);
        double[][] targets = rows.variables.stream()
                .map(variable -> columns.computeIfAbsent(variable, absent -> empty(periods.length)))
                .toArray(double[][]::new);
        for (int row = 0; row < rows.size; row++) {
            int place = Arrays.binarySearch(periods, rows.periods[row]);
            boolean repeatsValue = false;
            for (int column = 0; column < targets.length; column++) {
                repeatsValue |= put(rows, row, column, targets[column], place);
            }
            repeats += repeatsValue && !disputedPeriods.contains(periods[place]) ? 1 : 0;
            if (sources[place] == null) {
                sources[place] = rows.source;
                lines[place] = rows.lines[row];
            }
        }
    }

    private void makeRoom(Rows rows) {
        int[] before = periods;
        periods = union(before, rows);
        timeline();
        int[] places = new int[before.length];
        Arrays.setAll(places, row -> Arrays.binarySearch(periods, before[row]));
        String[] movedSources = new String[periods.length];
        long[] movedLines = new long[periods.length];
        for (int row = 0; row < before.length; row++) {
            movedSources[places[row]] = sources.length == 0 ? firstSource : sources[row];
            movedLines[places[row]] = lines[row];
        }
        sources = movedSources;
        lines = movedLines;
        columns.replaceAll((variable, values) -> {
            double[] moved = empty(periods.length);
            for (int row = 0; row < values.length; row++) {
                moved[places[row]] = values[row];
            }
            return moved;
        });
    }

    private static int[] union(int[] periods, Rows rows) {
        int[] all = Arrays.copyOf(periods, periods.length + rows.size);
        System.arraycopy(rows.periods, 0, all, periods.length, rows.size);
        Arrays.sort(all);
        int count = 0;
        for (int period : all) {
            if (count == 0 || all[count - 1] != period) {
                all[count++] = period;
            }
        }
        return Arrays.copyOf(all, count);
    }

    private static double[] empty(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** Returns whether the value was there already. */
    private boolean put(Rows rows, int row, int column, double[] target, int place) {
        double value = rows.columns[column][row];
        double earlier = target[place];
        if (Double.isNaN(value) || earlier == DISPUTED) {
            return false;
        }
        if (Math.abs(value - earlier) <= SAME_WITHIN) {
            return true;
        }
        Variable variable = rows.variables.get(column);
        if (Double.isNaN(earlier) || MissingValues.isCode(earlier, earlier, variable)) {
            target[place] = value;
        } else if (!MissingValues.isCode(value, value, variable)) {
            if (!skipConflicts) {
                throw conflict(rows, row, place, variable + " is " + earlier + " and " + value);
            }
            target[place] = DISPUTED;
            disputedPeriods.add(periods[place]);
        }
        return false;
    }

    private DataException conflict(Rows rows, int row, int place, String difference) {
        boolean inOneFile = rows.source.equals(sources[place]);
        String where = inOneFile
                ? rows.source + ", lines " + lines[place] + " and " + rows.lines[row]
                : sources[place] + ", line " + lines[place] + ", and " + rows.source + ", line " + rows.lines[row];
        String stations = inOneFile
                ? "Hourly rows must be summed to days first, and several stations need --column 'station=HEADING'"
                : "If the files are different stations, list them with --sites";
        return new DataException(where + " disagree about " + label(periods[place]) + ": " + difference
                + ". Remove one of the rows, or leave such values empty with --skip-conflicts. " + stations);
    }

    private String label(int period) {
        return Timeline.of(step, period).label(0);
    }

    private Timeline timeline() {
        try {
            return Timeline.of(step, periods);
        } catch (DataException tooLong) {
            throw new DataException(firstSource + ": " + tooLong.getMessage(), tooLong);
        }
    }

    Series finish(Site site, List<String> notes) {
        if (repeats > 0) {
            notes.add(firstSource + ": dropped " + repeats + (repeats == 1 ? " repeated row" : " repeated rows"));
        }
        if (!disputedPeriods.isEmpty()) {
            notes.add(firstSource + ": left empty the values that rows disagree about, on " + disputedPeriods.size()
                    + " of the dates, first on "
                    + label(disputedPeriods.iterator().next()));
            for (double[] values : columns.values()) {
                Arrays.setAll(values, row -> values[row] == DISPUTED ? Double.NaN : values[row]);
            }
        }
        Series series = Series.of(site, timeline());
        for (Map.Entry<Variable, double[]> column : columns.entrySet()) {
            series = series.with(column.getKey(), Column.wrapUnsafe(column.getValue()));
        }
        return series;
    }
}
