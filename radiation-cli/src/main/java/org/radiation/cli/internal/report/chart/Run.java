package org.radiation.cli.internal.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Consecutive places that are alike, and can be drawn in one stroke. */
record Run(int start, int length) {
    /** Returns the runs of places, from 0 up to a size, that pass a test. */
    static List<Run> where(int size, IntPredicate test) {
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int place = 0; place <= size; place++) {
            if (place == size || !test.test(place)) {
                if (place > start) {
                    runs.add(new Run(start, place - start));
                }
                start = place + 1;
            }
        }
        return runs;
    }
}
