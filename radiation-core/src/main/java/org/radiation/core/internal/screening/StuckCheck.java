package org.radiation.core.internal.screening;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.radiation.api.Column;
import org.radiation.api.Variable;
import org.radiation.core.Finding.Severity;

/** Finds runs of one value that are too long to be chance, given how often the column repeats itself anyway. */
final class StuckCheck {
    /** Cloud, rain and zeros are left out: long runs of them are weather. */
    static final List<Variable> EVER_CHANGING = List.of(
            Variable.SUNSHINE_H,
            Variable.TMIN_C,
            Variable.TMAX_C,
            Variable.TMEAN_C,
            Variable.RH_PCT,
            Variable.GLOBAL_MJ,
            Variable.DIFFUSE_MJ);

    private static final int SHORTEST_RUN = 7;

    /** Low, because repeats bunch in settled seasons far more than their mean rate suggests. */
    private static final double CHANCE = 1e-7;

    private StuckCheck() {}

    static void apply(Inspection record) {
        for (Variable variable : EVER_CHANGING) {
            if (record.isDaily() && record.has(variable) && mayHaveARun(record.column(variable))) {
                check(record, variable);
            }
        }
    }

    /** Any run of the shortest length holds one of these triples, so most rows need no look at all. */
    private static boolean mayHaveARun(Column values) {
        for (int row = 0; row + 2 < values.size(); row += SHORTEST_RUN - 2) {
            if (repeats(values, row + 1)
                    && repeats(values, row + 2)
                    && runEnd(values, row) - runStart(values, row) >= SHORTEST_RUN) {
                return true;
            }
        }
        return false;
    }

    private static void check(Inspection record, Variable variable) {
        Column values = record.column(variable);
        int present = values.count();
        List<int[]> runs = new ArrayList<>();
        int ordinaryRows = 0;
        int ordinaryRepeats = 0;
        for (int row = 0; row < values.size(); row = runEnd(values, row)) {
            int length = runEnd(values, row) - row;
            if (length >= SHORTEST_RUN) {
                runs.add(new int[] {row, row + length});
            }
            if (values.has(row) && values.get(row) != 0) {
                ordinaryRows += Math.min(length, SHORTEST_RUN);
                ordinaryRepeats += Math.min(length, SHORTEST_RUN) - 1;
            }
        }
        double tooLong = 1 + Math.log(CHANCE / present) / Math.log(ordinaryRepeats / (double) ordinaryRows);
        BitSet stuck = new BitSet();
        runs.stream()
                .filter(run -> run[1] - run[0] >= tooLong || 2 * (run[1] - run[0]) > present)
                .forEach(run -> stuck.set(run[0], run[1]));
        record.report(Severity.FAULT, "stuck", variable, stuck, "is stuck at one value");
        // A column that hardly ever changes is a stated assumption more often than a sensor.
        if (2 * stuck.cardinality() <= present) {
            record.distrust(variable, stuck, "stuck");
        }
    }

    private static boolean repeats(Column values, int row) {
        return values.get(row) == values.get(row - 1) && values.get(row) != 0;
    }

    private static int runStart(Column values, int row) {
        int start = row;
        while (start > 0 && repeats(values, start)) {
            start--;
        }
        return start;
    }

    static int runEnd(Column values, int row) {
        int end = row + 1;
        while (end < values.size() && repeats(values, end)) {
            end++;
        }
        return end;
    }
}
