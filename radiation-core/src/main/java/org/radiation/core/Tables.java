package org.radiation.core;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.radiation.api.Column;
import org.radiation.api.Table;

/** Builds tables that have a row for each item of a list. */
final class Tables {
    private Tables() {}

    /** Returns a table with a {@code station} column, unless the name is empty. */
    static Table ofStation(String station, int size) {
        return station.isEmpty()
                ? Table.ofSize(size)
                : Table.ofSize(size).with(new Table.Texts("station", List.of(station), row -> 0));
    }

    static <T> Table.Numbers numbers(String name, List<T> items, ToDoubleFunction<T> value, int decimals) {
        return new Table.Numbers(
                name, Column.generate(items.size(), row -> value.applyAsDouble(items.get(row))), decimals);
    }
}
