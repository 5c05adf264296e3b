package org.radiation.geometry;

import java.time.Month;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.radiation.api.Column;

/**
 * The slopes at which a plane collects most: one for the whole year, and one for each calendar month. Immutable.
 *
 * <p>Slopes run from 0 to 90 degrees in tenths; of equally good ones, the flattest is given. Each calendar month counts
 * towards the year by its length, however many rows it has, so gaps do not bias the result. A month without any value
 * is left out of the year, and its own results are {@code NaN}. Radiation is in MJ/m2 per day.
 */
public final class BestSlopes {
    private final double slopeDeg;
    private final double meanMj;
    private final Map<Month, Double> monthSlopesDeg = new EnumMap<>(Month.class);
    private final Map<Month, Double> monthMeansMj = new EnumMap<>(Month.class);
    private final Column tiltedMj;
    private final Column monthlySlopeDeg;
    private final Column monthlyTiltedMj;

    BestSlopes(SunTable sun, SlopeSearch search) {
        slopeDeg = search.bestSlopeDeg(search.months());
        meanMj = search.meanMj(search.months(), slopeDeg);
        Map<Month, IntToDoubleFunction> atMonthsSlope = new EnumMap<>(Month.class);
        for (Month month : search.months()) {
            double bestDeg = search.bestSlopeDeg(Set.of(month));
            monthSlopesDeg.put(month, bestDeg);
            monthMeansMj.put(month, search.meanMj(Set.of(month), bestDeg));
            atMonthsSlope.put(month, search.tiltedMjOfRow(bestDeg));
        }
        int rows = sun.timeline().size();
        IntFunction<Month> monthOf = row -> Month.of(sun.at(row).month());
        tiltedMj = Column.generate(rows, search.tiltedMjOfRow(slopeDeg));
        monthlySlopeDeg = Column.generate(rows, row -> slopeDeg(monthOf.apply(row)));
        monthlyTiltedMj = Column.generate(
                rows,
                row -> atMonthsSlope
                        .getOrDefault(monthOf.apply(row), unused -> Double.NaN)
                        .applyAsDouble(row));
    }

    /** Returns the best slope for a plane that stays fixed all year. */
    public double slopeDeg() {
        return slopeDeg;
    }

    /** Returns the best slope for one calendar month. */
    public double slopeDeg(Month month) {
        return monthSlopesDeg.getOrDefault(month, Double.NaN);
    }

    /** Returns the year's daily mean at the year's best slope. */
    public double meanMj() {
        return meanMj;
    }

    /** Returns a calendar month's daily mean at that month's best slope. */
    public double meanMj(Month month) {
        return monthMeansMj.getOrDefault(month, Double.NaN);
    }

    /** Returns each row's radiation at the year's best slope. */
    public Column tiltedMj() {
        return tiltedMj;
    }

    /** Returns the best slope of each row's calendar month. */
    public Column monthlySlopeDeg() {
        return monthlySlopeDeg;
    }

    /** Returns each row's radiation at the best slope of its calendar month. */
    public Column monthlyTiltedMj() {
        return monthlyTiltedMj;
    }
}
