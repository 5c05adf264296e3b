package org.radiation.io.internal.read;

import java.util.List;
import java.util.stream.Collectors;
import org.radiation.api.DataException;
import org.radiation.api.Site;
import org.radiation.io.internal.layout.DateColumns;
import org.radiation.io.internal.layout.Fillers;
import org.radiation.io.internal.layout.Layout;
import org.radiation.io.internal.layout.Row;
import org.radiation.io.internal.text.Characters;
import org.radiation.io.internal.text.Limits;
import org.radiation.io.internal.text.Span;

/** Parses the rows of one station, once. */
final class RowParser {
    private final Layout layout;
    private final DateColumns dates;
    private final Periods periods;
    private final ValueParser[] values;
    private final SiteTracker[] site;
    private final Rows rows;
    private final Tally skipped = new Tally("skipped", "without a date, such as totals or remarks");
    private final Tally cutShort = new Tally("found", "with fewer cells than headings, and took the last as empty");
    private final Tally multiLine = new Tally("found", "with a line break inside quotes");

    /**
     * Prepares to parse.
     *
     * @param overridden the numbers of the site that the user has given, in which the file may be wrong
     */
    RowParser(Layout layout, int expectedRows, Site overridden) {
        this.layout = layout;
        this.dates = layout.dating().columns();
        this.periods = new Periods(layout.dating().step());
        this.values = layout.values().stream()
                .map(column -> new ValueParser(column, layout))
                .toArray(ValueParser[]::new);
        this.site = layout.siteColumns().stream()
                .map(column ->
                        new SiteTracker(column, Double.isNaN(column.axis().of(overridden))))
                .toArray(SiteTracker[]::new);
        this.rows = new Rows(
                layout.grid().name(),
                layout.dating().step(),
                layout.variables(),
                Math.min(expectedRows, Limits.STATION_ROWS));
    }

    Rows parse(List<Span> spans, List<String> notes) {
        for (Span span : spans) {
            try (Row row = layout.grid().rows(span)) {
                while (row.next()) {
                    take(row);
                }
            }
        }
        if (rows.size == 0) {
            throw new DataException(rows.source + " has no row with a date");
        }
        for (int column = 0; column < values.length; column++) {
            values[column].convert(rows.columns[column], rows);
        }
        for (SiteTracker tracker : site) {
            rows.site = tracker.applyTo(rows.site);
        }
        for (Tally tally : List.of(skipped, cutShort, multiLine)) {
            tally.report(rows.source, notes);
        }
        return rows;
    }

    private void take(Row row) {
        int period = periods.of(dates.stamp(row));
        boolean isUsual = period != Periods.NONE
                && row.fit() == Row.Fit.EXACT
                && !row.line().spansLines();
        if (!isUsual && !isData(row, period)) {
            return;
        }
        int place = rows.add(period, row.line().number());
        for (int column = 0; column < values.length; column++) {
            rows.columns[column][place] = values[column].parse(row);
        }
        for (SiteTracker tracker : site) {
            tracker.take(row, period);
        }
    }

    private boolean isData(Row row, int period) {
        if (period == Periods.NONE && Fillers.isFiller(row, layout)) {
            if (Fillers.startsOtherTable(row, layout)) {
                throw row.failure(
                        "a table with other columns or another site starts here; put it in a file of its own");
            }
            if (!Fillers.isBlank(row)) {
                skipped.add(row);
            }
            return false;
        }
        if (row.fit() == Row.Fit.BROKEN) {
            throw row.misfit();
        }
        if (period == Periods.NONE) {
            throw badDate(row);
        }
        (row.fit() == Row.Fit.SHORT ? cutShort : multiLine).add(row);
        return true;
    }

    private DataException badDate(Row row) {
        if (dates.columns().isEmpty()) {
            return row.failure("the twelve months must be on twelve lines in a row");
        }
        String date = dates.columns().stream().map(row.cells()::text).collect(Collectors.joining(" "));
        String example = switch (rows.step) {
            case DAILY -> "a day such as 2020-03-15; mend it, or give --date-order";
            case MONTHLY -> "a month such as 2020-03; mend it";
            case LONG_TERM_MONTHLY -> "a month such as 3 or March; mend it";
        };
        return row.failure(dates.columns().get(0), Characters.quote(date) + " is not " + example);
    }

    /** Counts the rows of one kind, for one note about them all. */
    private static final class Tally {
        private final String verb;
        private final String kind;
        private long count;
        private long firstLine;

        Tally(String verb, String kind) {
            this.verb = verb;
            this.kind = kind;
        }

        void add(Row row) {
            firstLine = count++ == 0 ? row.line().number() : firstLine;
        }

        void report(String source, List<String> notes) {
            if (count > 0) {
                notes.add(source + ": " + verb + (count == 1 ? " 1 row (line " : " " + count + " rows (from line ")
                        + firstLine + ") " + kind);
            }
        }
    }
}
