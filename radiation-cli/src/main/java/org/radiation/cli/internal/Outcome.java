package org.radiation.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.radiation.api.Table;
import org.radiation.core.Estimate;
import org.radiation.core.Target;

/**
 * What a command makes of one station.
 *
 * @param table its rows of the output
 * @param notes what to tell the user
 * @param counts numbers of rows to add up over all stations, by heading and then by name
 * @param section makes its part of the report, if one is asked for
 * @param onWritten runs when the station's turn comes, on the one thread that writes
 */
record Outcome(
        Table table,
        List<String> notes,
        Map<String, Map<String, Integer>> counts,
        Supplier<String> section,
        Runnable onWritten) {
    static Outcome of(Table table, List<String> notes) {
        return new Outcome(table, notes, Map.of(), () -> "", () -> {});
    }

    /** Returns the outcome of estimating, with its counts of sources and flags. */
    static Outcome of(Table table, Estimate estimate) {
        Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
        counts.put("Global", estimate.sourceCounts(Target.GLOBAL));
        counts.put("Diffuse", estimate.sourceCounts(Target.DIFFUSE));
        counts.put("Flags", estimate.flagCounts());
        return new Outcome(table, estimate.notes(), counts, () -> "", () -> {});
    }

    Outcome withNotes(List<String> more) {
        return new Outcome(table, Stream.concat(notes.stream(), more.stream()).toList(), counts, section, onWritten);
    }

    Outcome withSection(Supplier<String> section) {
        return new Outcome(table, notes, counts, section, onWritten);
    }

    Outcome whenWritten(Runnable action) {
        return new Outcome(table, notes, counts, section, action);
    }
}
