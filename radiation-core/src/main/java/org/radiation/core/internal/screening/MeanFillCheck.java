package org.radiation.core.internal.screening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.radiation.api.Column;
import org.radiation.api.Variable;
import org.radiation.core.Finding.Severity;

/**
 * Finds gaps that someone filled with the column's mean. The filler occurs, or follows itself, far more often than the
 * values on either side of it.
 */
final class MeanFillCheck {
    private static final int NEIGHBOURS = 5;
    private static final int SHORTEST_RUN = 3;

    /** Observers favour round numbers, so only a great excess of occurrences counts. */
    private static final double EXCESS_OF_OCCURRENCES = 8;

    private static final double SIGNIFICANT_DEVIATIONS = 4.5;

    private MeanFillCheck() {}

    static void apply(Inspection record) {
        for (Variable variable : StuckCheck.EVER_CHANGING) {
            if (record.isDaily() && record.has(variable)) {
                check(record, variable);
            }
        }
    }

    private static void check(Inspection record, Variable variable) {
        Column values = record.column(variable);
        double[] sorted = Arrays.stream(values.toArray())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
        int[] occurrences = new int[distinct.length];
        int[] repeats = new int[distinct.length];
        for (int row = 0; row < values.size(); row++) {
            int index = values.has(row) ? Arrays.binarySearch(distinct, values.get(row)) : -1;
            if (index >= 0) {
                occurrences[index]++;
                repeats[index] += row > 0 && values.get(row - 1) == values.get(row) ? 1 : 0;
            }
        }
        int found =
                Arrays.binarySearch(distinct, Arrays.stream(sorted).average().orElse(0));
        int above = found >= 0 ? found : -found - 1;
        // The mean may have been rounded either way.
        for (int index = Math.max(NEIGHBOURS, above - 1);
                index <= above && index + NEIGHBOURS < distinct.length;
                index++) {
            double filler = distinct[index];
            double usualCount = meanOfNeighbours(occurrences, index);
            double usualRepeats = meanOfNeighbours(repeats, index) * Math.max(1, occurrences[index] / usualCount);
            if (occurrences[index] > EXCESS_OF_OCCURRENCES * usualCount) {
                report(record, variable, record.rowsWhere(row -> values.get(row) == filler));
            } else if (repeats[index] > usualRepeats + SIGNIFICANT_DEVIATIONS * Math.sqrt(usualRepeats + 1)) {
                report(record, variable, runsOf(values, filler));
            }
        }
    }

    private static double meanOfNeighbours(int[] counts, int index) {
        return (Arrays.stream(counts, index - NEIGHBOURS, index + NEIGHBOURS + 1)
                                .sum()
                        - counts[index])
                / (2.0 * NEIGHBOURS);
    }

    private static BitSet runsOf(Column values, double filler) {
        BitSet rows = new BitSet();
        for (int row = 0; row < values.size(); row = StuckCheck.runEnd(values, row)) {
            int end = StuckCheck.runEnd(values, row);
            rows.set(row, end, values.get(row) == filler && end - row >= SHORTEST_RUN);
        }
        return rows;
    }

    private static void report(Inspection record, Variable variable, BitSet rows) {
        record.report(Severity.FAULT, "mean-filled", variable, rows, "looks filled with the column's mean");
        record.distrust(variable, rows, "mean-filled");
    }
}
