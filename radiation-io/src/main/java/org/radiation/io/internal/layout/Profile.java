package org.radiation.io.internal.layout;

import java.util.BitSet;
import java.util.Optional;
import org.radiation.api.Variable;
import org.radiation.io.internal.text.Cells;
import org.radiation.io.internal.text.DecimalMark;
import org.radiation.io.internal.text.Numeral;

/** How large the numbers of one column are, over a whole table and in constant memory. Missing codes are left out. */
final class Profile {
    private static final double SMALLEST = 0.01;
    private static final int BINS_PER_E_FOLD = 200;
    /** The peak is a high quantile, so that a few wild values do not move it. */
    private static final double PEAK_QUANTILE = 0.98;

    private final long[] bins = new long[25 * BINS_PER_E_FOLD];
    private final BitSet months = new BitSet();
    private long count;
    private double lowest = Double.POSITIVE_INFINITY;
    private String suffix = "";

    Profile(Grid grid, DateColumns dates, int column, DecimalMark mark) {
        try (Row row = grid.rows()) {
            while (row.next()) {
                int stamp = dates.stamp(row);
                double value = stamp == Stamps.NONE ? Double.NaN : valueOf(row.cells(), column, mark);
                if (!Double.isNaN(value) && !Variable.isMissingCode(value)) {
                    add(value, Stamps.month(stamp));
                }
            }
        }
    }

    private double valueOf(Cells cells, int column, DecimalMark mark) {
        double value = cells.number(column, mark);
        if (value != Cells.UNUSUAL) {
            return value;
        }
        Optional<Numeral> numeral = Numeral.parse(cells.text(column), mark);
        if (suffix.isEmpty()) {
            suffix = numeral.map(Numeral::suffix).orElse("");
        }
        return numeral.map(Numeral::value).orElse(Double.NaN);
    }

    private void add(double value, int month) {
        int bin = value <= SMALLEST ? 0 : (int) (Math.log(value / SMALLEST) * BINS_PER_E_FOLD);
        bins[Math.min(bin, bins.length - 1)]++;
        count++;
        lowest = Math.min(lowest, value);
        months.set(month);
    }

    long count() {
        return count;
    }

    double lowest() {
        return lowest;
    }

    /** Returns the usual top of the values, at most half a percent too low. */
    double peak() {
        long wanted = (long) Math.ceil(PEAK_QUANTILE * count);
        int bin = 0;
        for (long seen = bins[0]; seen < wanted; seen += bins[bin]) {
            bin++;
        }
        return SMALLEST * Math.exp((double) bin / BINS_PER_E_FOLD);
    }

    /** Tells whether there are values in every calendar month, so that the peak is a summer's. */
    boolean coversYear() {
        return months.cardinality() == 12;
    }

    /** Returns the first text that follows a number, which may be its unit. */
    String suffix() {
        return suffix;
    }
}
