package org.radiation.io.internal.read;

import java.util.Arrays;
import java.util.List;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.TimeStep;
import org.radiation.api.Variable;
import org.radiation.io.internal.text.Failures;
import org.radiation.io.internal.text.Limits;

/** Rows as they come from one file: in any order, and perhaps with repeats. Only the first {@link #size} count. */
final class Rows {
    final String source;
    final TimeStep step;
    final List<Variable> variables;
    final double[][] columns;
    int[] periods;
    /** Where each row is in the source; 0 if it has no lines. */
    long[] lines;

    int size;
    Site site = Site.unknown();

    Rows(String source, TimeStep step, List<Variable> variables, int capacity) {
        this.source = source;
        this.step = step;
        this.variables = variables;
        this.columns = new double[variables.size()][capacity];
        this.periods = new int[capacity];
        this.lines = new long[capacity];
    }

    static Rows of(String source, Series series) {
        Rows rows = new Rows(source, series.timeline().step(), List.copyOf(series.variables()), series.size());
        Arrays.setAll(rows.periods, series.timeline()::period);
        Arrays.setAll(
                rows.columns,
                column -> series.column(rows.variables.get(column)).toArray());
        rows.size = series.size();
        rows.site = series.site();
        return rows;
    }

    /** Adds a row, and returns its place in the columns. */
    int add(int period, long line) {
        if (size == periods.length) {
            grow(line);
        }
        periods[size] = period;
        lines[size] = line;
        return size++;
    }

    private void grow(long line) {
        if (size >= Limits.STATION_ROWS) {
            throw Failures.at(
                    source,
                    line,
                    "one station has more rows than 400 years have days. Rows must be days or months;"
                            + " several stations need --column 'station=HEADING'");
        }
        resize(Math.min(Limits.STATION_ROWS, Math.max(16, 2 * size)));
    }

    void resize(int capacity) {
        if (capacity != periods.length) {
            periods = Arrays.copyOf(periods, capacity);
            lines = Arrays.copyOf(lines, capacity);
            Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], capacity));
        }
    }

    boolean ascends() {
        for (int row = 1; row < size; row++) {
            if (periods[row] <= periods[row - 1]) {
                return false;
            }
        }
        return true;
    }
}
