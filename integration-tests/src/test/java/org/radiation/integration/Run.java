package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;

/** What a command did. */
record Run(String command, int status, String out, String err) {
    private static final Pattern COMMA_OUTSIDE_QUOTES = Pattern.compile(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");

    /** Returns a column of the CSV on standard output. */
    List<String> texts(String column) {
        List<List<String>> rows = out.lines()
                .map(line -> List.of(COMMA_OUTSIDE_QUOTES.split(line, -1)))
                .toList();
        assertThat(rows.get(0)).as("header of %s", command).contains(column);
        int index = rows.get(0).indexOf(column);
        return rows.stream().skip(1).map(row -> row.get(index)).toList();
    }

    /** Returns a column of numbers, with {@code NaN} for an empty cell. */
    double[] numbers(String column) {
        return texts(column).stream()
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }
}
