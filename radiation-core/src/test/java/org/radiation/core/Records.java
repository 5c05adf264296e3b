package org.radiation.core;

import static org.radiation.api.Variable.GLOBAL_MJ;
import static org.radiation.api.Variable.SUNSHINE_H;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMIN_C;

import java.time.LocalDate;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.radiation.api.Column;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Table;
import org.radiation.api.Timeline;
import org.radiation.api.Variable;
import org.radiation.geometry.Geometry;
import org.radiation.geometry.SunTable;

/** Records for tests. */
final class Records {
    static final Registry REGISTRY = Registry.load();

    private Records() {}

    static Registry configured(String toml) {
        return Registry.load(new RadiationModule().withConfiguration("test.toml", toml));
    }

    static Series days(double latitudeDeg, String first, int count) {
        return Series.of(Site.atLatitude(latitudeDeg), Timeline.days(LocalDate.parse(first), count));
    }

    /** Returns seeded weather whose radiation is H0 (a + b s), with noise of 0.05 H0. */
    static Series synthetic(double latitudeDeg, int count, double a, double b, long seed) {
        Series dates = days(latitudeDeg, "2000-01-01", count);
        SunTable sun = Geometry.standard().table(dates.site(), dates.timeline());
        Random random = new Random(seed);
        double[] s = random.doubles(count).map(x -> Math.max(0, 1.1 * x - 0.15)).toArray();
        Column tmin =
                Column.generate(count, row -> 0.4 * sun.at(row).extraterrestrialMj() - 4 + 2 * random.nextGaussian());
        return dates.with(
                        SUNSHINE_H,
                        Column.generate(count, row -> s[row] * sun.at(row).dayLengthH()))
                .with(TMIN_C, tmin)
                .with(TMAX_C, Column.generate(count, row -> tmin.get(row) + 3 + 8 * s[row] + 4 * random.nextDouble()))
                .with(
                        GLOBAL_MJ,
                        Column.generate(
                                count,
                                row -> sun.at(row).extraterrestrialMj()
                                        * Math.max(0.02, a + b * s[row] + 0.05 * random.nextGaussian())));
    }

    /** Returns a record with some rows of a column changed. */
    static Series changed(Series series, Variable variable, IntPredicate rows, DoubleUnaryOperator change) {
        Column before = series.column(variable);
        return series.with(
                variable,
                Column.generate(
                        series.size(),
                        row -> rows.test(row) ? change.applyAsDouble(before.get(row)) : before.get(row)));
    }

    static Series without(Series series, Variable variable, IntPredicate rows) {
        return changed(series, variable, rows, any -> Double.NaN);
    }

    /** Malik and Abdullah, tables 2 and 4, for Brunei/Muara. */
    static Series brunei() {
        return Series.of(Site.atLatitude(4.9), Timeline.longTermMonths())
                .with(SUNSHINE_H, 7.34, 7.35, 7.93, 8.47, 7.60, 7.46, 7.47, 7.24, 6.89, 7.33, 6.97, 7.45)
                .with(GLOBAL_MJ, 18.10, 19.08, 20.88, 20.87, 18.79, 18.58, 18.89, 18.89, 18.94, 18.87, 17.50, 17.46);
    }

    static Column numbers(Table table, String name) {
        return ((Table.Numbers) field(table, name)).values();
    }

    static Table.Field field(Table table, String name) {
        return table.fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
