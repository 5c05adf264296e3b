package org.radiation.api;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The records of one or many stations, loaded one at a time so that a network need not fit in memory.
 *
 * <p>Implementations are thread-safe. Methods added in later releases will have defaults.
 */
public interface Stations {
    /** Returns the stations' names in the order of output. A lone station may have an empty name. */
    List<String> names();

    /** Returns every variable that some station has a column for. */
    Set<Variable> variables();

    /**
     * Loads one station, afresh at each call.
     *
     * @param index its place in {@link #names()}
     * @throws DataException if this station cannot be read; the others still can
     */
    Series read(int index);

    /** Returns records that are already in memory, in the given order. */
    static Stations of(List<Series> records) {
        List<Series> all = List.copyOf(records);
        List<String> names = all.stream().map(series -> series.site().station()).toList();
        Set<Variable> variables = new LinkedHashSet<>();
        all.forEach(series -> variables.addAll(series.variables()));
        return new Stations() {
            @Override
            public List<String> names() {
                return names;
            }

            @Override
            public Set<Variable> variables() {
                return Collections.unmodifiableSet(variables);
            }

            @Override
            public Series read(int index) {
                return all.get(index);
            }
        };
    }
}
