package org.radiation.core.internal.screening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.radiation.api.Table;

/** The flags of every row. Rows with the same flags share one list, so a row costs an int and a clean record nothing. */
public final class RowFlags {
    private final int size;
    private final List<List<String>> combinations = new ArrayList<>(List.of(List.of()));
    private final List<Map<String, Integer>> afterAdding = new ArrayList<>(List.of(new HashMap<>()));
    private int @Nullable [] combinationOfRow;

    RowFlags(int size) {
        this.size = size;
    }

    /** Returns flags that start as these and change on their own. */
    public RowFlags copy() {
        RowFlags copy = new RowFlags(size);
        for (int row = 0; combinationOfRow != null && row < size; row++) {
            for (String flag : of(row)) {
                copy.add(row, flag);
            }
        }
        return copy;
    }

    /** Flags a row; adding a flag twice changes nothing. */
    public void add(int row, String flag) {
        if (combinationOfRow == null) {
            combinationOfRow = new int[size];
        }
        int current = combinationOfRow[row];
        Integer next = afterAdding.get(current).get(flag);
        if (next == null) {
            next = combinations.size();
            combinations.add(Stream.concat(combinations.get(current).stream(), Stream.of(flag))
                    .distinct()
                    .toList());
            afterAdding.add(new HashMap<>());
            afterAdding.get(current).put(flag, next);
        }
        combinationOfRow[row] = next;
    }

    /** Returns a row's flags. */
    public List<String> of(int row) {
        return combinations.get(combination(row));
    }

    /** Returns how many rows have each flag. */
    public SortedMap<String, Integer> counts() {
        int[] rows = new int[combinations.size()];
        for (int row = 0; combinationOfRow != null && row < size; row++) {
            rows[combinationOfRow[row]]++;
        }
        SortedMap<String, Integer> counts = new TreeMap<>();
        for (int i = 0; i < rows.length; i++) {
            for (String flag : rows[i] == 0 ? List.<String>of() : combinations.get(i)) {
                counts.merge(flag, rows[i], Integer::sum);
            }
        }
        return counts;
    }

    /** Returns the {@code flags} column. */
    public Table.Texts toField() {
        return new Table.Texts(
                "flags",
                combinations.stream().map(flags -> String.join(";", flags)).toList(),
                this::combination);
    }

    private int combination(int row) {
        return combinationOfRow == null ? 0 : combinationOfRow[row];
    }
}
