package org.radiation.io.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.radiation.api.DataException;
import org.radiation.api.Site;
import org.radiation.io.internal.layout.Fillers;
import org.radiation.io.internal.layout.Layout;
import org.radiation.io.internal.layout.Row;
import org.radiation.io.internal.layout.SiteColumn;
import org.radiation.io.internal.layout.Stamps;
import org.radiation.io.internal.text.ByteSink;
import org.radiation.io.internal.text.FormulaGuard;
import org.radiation.io.internal.text.Limits;
import org.radiation.io.internal.text.Snippet;
import org.radiation.io.internal.text.Span;
import org.radiation.io.internal.text.Spool;

/**
 * Finds where each station's rows are, in one pass that looks only at the station's cell. If the rows of stations are
 * interleaved, as in a file ordered by date, a second pass regroups them into the spool.
 */
final class StationIndex {
    /** Shorter runs of rows are not worth a read of their own. */
    private static final int SHORT_RUN_BYTES = 1 << 13;

    private static final int MAX_RUNS = 500_000;
    private static final int REGROUP_BUFFER_BYTES = 1 << 24;

    /** No cell that is not quoted holds this. */
    private static final Snippet UNSEEN = Snippet.of("\n");

    private final Layout layout;
    private final int column;
    private final Map<String, Entry> entries = new HashMap<>();
    private @Nullable Entry current;

    /** One station's share of the table. */
    static final class Entry {
        final Site site;
        final List<Span> spans = new ArrayList<>(1);
        int rows;
        private Snippet cell = UNSEEN;
        /** The station that came next last time, and in a file ordered by date will again. */
        private @Nullable Entry successor;

        private @Nullable ByteSink waiting;

        private Entry(Site site) {
            this.site = site;
        }
    }

    private StationIndex(Layout layout) {
        this.layout = layout;
        this.column = layout.stationColumn();
    }

    static Collection<Entry> of(Layout layout, Spool spool) {
        if (layout.stationColumn() < 0) {
            return List.of(wholeTable(layout));
        }
        StationIndex index = new StationIndex(layout);
        if (!index.findRuns()) {
            index = new StationIndex(layout);
            index.regroup(spool);
        }
        if (index.entries.isEmpty()) {
            throw new DataException(layout.grid().name() + " has no row with a date");
        }
        return index.entries.values();
    }

    private static Entry wholeTable(Layout layout) {
        try (Row row = layout.grid().rows()) {
            Entry entry = new Entry(row.next() ? siteOf(layout, row) : Site.unknown());
            entry.spans.add(layout.grid().span());
            return entry;
        }
    }

    private static Site siteOf(Layout layout, Row row) {
        Site site = Site.unknown();
        for (SiteColumn column : layout.siteColumns()) {
            SiteTracker lenient = new SiteTracker(column, false);
            lenient.take(row, 0);
            site = lenient.applyTo(site);
        }
        return site;
    }

    /** Returns false as soon as the runs prove too short. */
    private boolean findRuns() {
        Span all = layout.grid().span();
        try (Row row = layout.grid().rows()) {
            Span rest = all;
            for (int runs = 0; ; runs++) {
                Entry before = current;
                boolean more = skipRun(row);
                long end = more ? row.line().position() : all.end();
                if (before != null) {
                    before.spans.add(new Span(all.store(), rest.start(), end, rest.firstLine()));
                }
                if (!more) {
                    return true;
                }
                Objects.requireNonNull(current).rows++;
                rest = all.from(end, row.line().number());
                boolean isScattered = runs > 2 * entries.size() + 64 && (end - all.start()) / runs < SHORT_RUN_BYTES;
                if (isScattered || runs > MAX_RUNS) {
                    return false;
                }
            }
        }
    }

    /** Moves to the first row of another station, if there is one. */
    private boolean skipRun(Row row) {
        Entry before = current;
        Snippet prefix = null;
        while (row.nextUpTo(column)) {
            Entry entry = entryOf(row);
            if (entry != before) {
                return true;
            }
            if (entry != null) {
                prefix = prefix == null ? prefixOf(row, entry) : prefix;
                entry.rows += 1 + (prefix.length() == 0 ? 0 : row.line().skipThoseStarting(prefix));
            }
        }
        return false;
    }

    /** Returns a start of line that proves a row to be a station's without splitting it, if there is one. */
    private Snippet prefixOf(Row row, Entry entry) {
        row.splitAll();
        return column == 0 && row.cells().is(0, entry.cell) ? row.cells().lineThrough(0) : Snippet.EMPTY;
    }

    private @Nullable Entry entryOf(Row row) {
        Entry entry = current;
        return entry != null && row.cells().is(column, entry.cell) ? entry : switchStation(row);
    }

    private @Nullable Entry switchStation(Row row) {
        Entry next = current == null ? null : current.successor;
        if (next == null || !row.cells().is(column, next.cell)) {
            next = lookUp(row);
        }
        if (next != null) {
            if (current != null) {
                current.successor = next;
            }
            current = next;
        }
        return current;
    }

    /** Returns null for a row such as a footnote, which must not become a station and so stays with the last. */
    private @Nullable Entry lookUp(Row row) {
        Snippet cell = row.cells().raw(column);
        String name = FormulaGuard.restore(row.cells().text(column));
        Entry entry = entries.get(name);
        if (entry == null) {
            row.splitAll();
            if (layout.dating().columns().stamp(row) == Stamps.NONE && Fillers.isFiller(row, layout)) {
                return null;
            }
            if (entries.size() == Limits.STATIONS || name.length() > Limits.NAME_LENGTH) {
                throw row.failure(
                        column,
                        "a file may have 200,000 stations, with names of 200 characters; if this"
                                + " column does not name stations, ignore it with --column 'station='");
            }
            entry = new Entry(siteOf(layout, row).withStation(name));
            entries.put(name, entry);
        }
        entry.cell = cell.length() <= 4 * Limits.NAME_LENGTH ? cell : entry.cell;
        return entry;
    }

    private void regroup(Spool spool) {
        long waitingBytes = 0;
        try (Row row = layout.grid().rows()) {
            while (row.nextUpTo(column)) {
                Entry entry = entryOf(row);
                waitingBytes += entry == null ? 0 : hold(entry, row);
                if (waitingBytes > REGROUP_BUFFER_BYTES) {
                    flush(spool);
                    waitingBytes = 0;
                }
            }
        }
        flush(spool);
    }

    private static int hold(Entry entry, Row row) {
        if (entry.waiting == null) {
            entry.waiting = new ByteSink(0);
        }
        ByteSink waiting = entry.waiting;
        int before = waiting.size();
        row.line().copyNumbered(waiting);
        entry.rows++;
        return waiting.size() - before;
    }

    private void flush(Spool spool) {
        for (Entry entry : entries.values()) {
            if (entry.waiting != null) {
                long start = spool.size();
                spool.append(entry.waiting);
                entry.spans.add(spool.since(start, Span.NUMBERED));
                entry.waiting = null;
            }
        }
    }
}
