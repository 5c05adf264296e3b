package org.radiation.geometry;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Random;
import java.util.function.IntPredicate;
import org.radiation.api.Column;
import org.radiation.api.Site;
import org.radiation.api.Timeline;

/** Radiation on the horizontal, made up for a test. */
record Horizontal(SunTable sun, Column globalMj, Column diffuseMj) implements HorizontalRadiation {
    static final Geometry COOPER = Geometry.of(Convention.COOPER).withMonthMean(MonthMean.KLEIN);

    static Horizontal oneDay(Site site, String date, double globalMj, double diffuseMj) {
        SunTable sun = COOPER.table(site, Timeline.days(LocalDate.parse(date), 1));
        return new Horizontal(sun, Column.of(globalMj), Column.of(diffuseMj));
    }

    static Horizontal steady(SunTable sun, double clearness, double diffuseFraction) {
        Column global = Column.generate(
                sun.timeline().size(), row -> clearness * sun.at(row).extraterrestrialMj());
        return new Horizontal(sun, global, Column.generate(global.size(), row -> diffuseFraction * global.get(row)));
    }

    /** Any time step and sky, with the poles, the polar circles and the extremes of the sky well represented. */
    static Horizontal random(Random random) {
        double[] latitudes = {
            90, -90, 0, 66.55, -66.6, 89.9, -78, random.nextDouble(-90, 90), random.nextDouble(-90, 90)
        };
        Site site = Site.atLatitude(latitudes[random.nextInt(latitudes.length)])
                .withLongitudeDeg(random.nextDouble(-180, 360));
        Timeline[] timelines = {
            Timeline.days(LocalDate.of(2020, 1, 1), 366),
            Timeline.months(YearMonth.of(2019, 7), 12),
            Timeline.longTermMonths()
        };
        SunTable sun = Geometry.of(Convention.values()[random.nextInt(3)])
                .withMonthMean(MonthMean.values()[random.nextInt(2)])
                .table(site, timelines[random.nextInt(3)]);
        Column global = Column.generate(
                sun.timeline().size(), row -> fraction(random) * sun.at(row).extraterrestrialMj());
        return new Horizontal(sun, global, Column.generate(global.size(), row -> fraction(random) * global.get(row)));
    }

    private static double fraction(Random random) {
        return Math.max(0, Math.min(1, random.nextDouble(-0.1, 1.2)));
    }

    Horizontal without(IntPredicate rows) {
        return new Horizontal(
                sun,
                Column.generate(globalMj.size(), row -> rows.test(row) ? Double.NaN : globalMj.get(row)),
                diffuseMj);
    }
}
