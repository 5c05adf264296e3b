package org.radiation.testkit;

import static org.radiation.api.Variable.CLOUD_OKTA;
import static org.radiation.api.Variable.ELEVATION_M;
import static org.radiation.api.Variable.GLOBAL_MJ;
import static org.radiation.api.Variable.PRECIP_MM;
import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.SUNSHINE_H;
import static org.radiation.api.Variable.SUNSHINE_PCT;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMEAN_C;
import static org.radiation.api.Variable.TMIN_C;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.radiation.api.Column;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Variable;
import org.radiation.geometry.SunDay;
import org.radiation.geometry.SunTable;

/** Makes up weather that is possible, extremes included. Inputs vary apart, so that a fit can tell their effects apart. */
final class Weather {
    private final ToDoubleBiFunction<Variable, Double> ownValue;

    /** Takes the values of a plugin's own variables, from a fraction of their range. */
    Weather(ToDoubleBiFunction<Variable, Double> ownValue) {
        this.ownValue = ownValue;
    }

    /** Returns a record with a column for each of these inputs, and no other. */
    Series at(SunTable sun, List<Variable> inputs) {
        Random random = new Random(Double.hashCode(sun.site().latitudeDeg()));
        double elevationM = 3000 * Math.pow(random.nextDouble(), 2);
        List<Map<Variable, Double>> rows = IntStream.range(0, sun.timeline().size())
                .mapToObj(row -> standardValues(sun.site(), sun.at(row), elevationM, random))
                .toList();
        Series series = Series.of(sun.site(), sun.timeline());
        for (Variable input : inputs) {
            series = series.with(input, Column.generate(rows.size(), row -> {
                Double standard = rows.get(row).get(input);
                return standard != null ? standard : ownValue.applyAsDouble(input, fraction(random));
            }));
        }
        return series;
    }

    private static Map<Variable, Double> standardValues(Site site, SunDay sun, double elevationM, Random random) {
        double noonZenithRad = Math.toRadians(site.latitudeDeg() - sun.declinationDeg());
        double meanC = -25 + 52 * Math.cos(noonZenithRad) + random.nextDouble(-8, 8);
        double rangeC = 0.5 + 21.5 * fraction(random);
        double sunshine = fraction(random);
        return Map.of(
                SUNSHINE_H,
                sunshine * sun.dayLengthH(),
                SUNSHINE_PCT,
                sunshine * 100,
                TMIN_C,
                meanC - rangeC / 2,
                TMAX_C,
                meanC + rangeC / 2,
                TMEAN_C,
                meanC + rangeC * random.nextDouble(-0.1, 0.1),
                RH_PCT,
                5 + 95 * fraction(random),
                CLOUD_OKTA,
                8 * fraction(random),
                PRECIP_MM,
                random.nextBoolean() ? 0 : 80 * Math.pow(fraction(random), 3),
                GLOBAL_MJ,
                fraction(random) * sun.extraterrestrialMj(),
                ELEVATION_M,
                elevationM);
    }

    /** One in ten is exactly 0 or 1, where logarithms and quotients break. */
    private static double fraction(Random random) {
        return Math.max(0, Math.min(1, random.nextDouble(-0.055, 1.055)));
    }
}
