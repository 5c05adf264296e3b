package org.radiation.benchmarks.accuracy;

import static org.radiation.api.Variable.CLOUD_OKTA;
import static org.radiation.api.Variable.GLOBAL_MJ;
import static org.radiation.api.Variable.PRECIP_MM;
import static org.radiation.api.Variable.SUNSHINE_H;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMIN_C;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.radiation.api.Coefficient;
import org.radiation.api.Column;
import org.radiation.api.Day;
import org.radiation.api.Variable;
import org.radiation.core.Chain;
import org.radiation.core.Registry;
import org.radiation.fitting.ErrorStatistics;

/**
 * Fits the worldwide coefficients, and validates them by leaving each country out.
 *
 * <p>The fit is least squares on radiation, in which each reference station counts 1 and each short record 0.4 however
 * many days it has. Products of features are damped, and only features that carry over between countries take part.
 */
public final class WorldwideFit {
    private static final double SHORT_RECORD_WEIGHT = 0.4;
    private static final double PRODUCT_PENALTY = 10;
    private static final double LINEAR_PENALTY = 1e-3;

    private static final String RANGES =
            "range cooling range_yesterday range_tomorrow tmax_rise tmax_next_rise tmin_rise tmin_anomaly";
    private static final String RAINS = " rain rain_yesterday rain_tomorrow wet";
    private static final String BY_TEMPERATURE = "temperature-regression";

    private static final Recipe SUNSHINE =
            new Recipe("sunshine", "sunshine-regression", List.of(SUNSHINE_H), "noon s root_s", "");
    private static final Recipe TEMPERATURE = byTemperature("", RANGES);
    private static final Recipe RAIN = byTemperature("-rain", RANGES + RAINS, PRECIP_MM);
    private static final Recipe CLOUD = byTemperature("-cloud", RANGES + " cloud", CLOUD_OKTA);
    private static final Recipe RAIN_AND_CLOUD =
            byTemperature("-rain-and-cloud", RANGES + RAINS + " cloud", PRECIP_MM, CLOUD_OKTA);

    private static final Recipe CLOUD_ALONE =
            new Recipe("cloud", "cloud-regression", List.of(CLOUD_OKTA), "noon cloud cloud__cloud", "");

    private final Chain checks = Registry.load().chain();
    private final List<Station> stations;
    private final Map<Recipe, Map<Station, Rows>> rows = new LinkedHashMap<>();

    private WorldwideFit(List<Station> stations) {
        this.stations = stations;
        for (Recipe recipe : List.of(SUNSHINE, TEMPERATURE, RAIN, CLOUD, RAIN_AND_CLOUD, CLOUD_ALONE)) {
            rows.put(
                    recipe,
                    stations.stream()
                            .collect(Collectors.toMap(
                                    station -> station, station -> new Rows(recipe, checks.check(station.series())))));
        }
    }

    /** Takes the folder of stations and the file to write, and prints the validation. */
    public static void main(String[] args) throws IOException {
        WorldwideFit fit = new WorldwideFit(Station.readAll(Path.of(args[0])));
        Files.writeString(Path.of(args[1]), fit.table());
        ToDoubleFunction<Day> angstrom = day -> 0.25 + 0.5 * day.sunshineFraction();
        ToDoubleFunction<Day> hargreaves = day -> 0.16 * Math.sqrt(day.temperatureRangeC());
        fit.validate("sunshine", angstrom, SUNSHINE);
        fit.validate("temperature", hargreaves, TEMPERATURE);
        fit.validate("temperature, and rain where recorded", hargreaves, TEMPERATURE, RAIN);
        fit.validate(
                "temperature, and rain and cloud where recorded", hargreaves, TEMPERATURE, RAIN, CLOUD, RAIN_AND_CLOUD);
        fit.validate("cloud", day -> 0.75 * (1 - 0.75 * Math.pow(day.get(CLOUD_OKTA) / 8, 3.4)), CLOUD_ALONE);
    }

    private static Recipe byTemperature(String suffix, String quadratic, Variable... more) {
        return new Recipe(
                "temperature" + suffix,
                BY_TEMPERATURE,
                Stream.concat(Stream.of(TMIN_C, TMAX_C), Stream.of(more)).toList(),
                "noon range_month",
                quadratic);
    }

    private String table() {
        StringBuilder table =
                new StringBuilder("# Fit, coefficient and value. Written by `benchmarks/run worldwide`.\n");
        for (Recipe recipe : rows.keySet()) {
            double[] values = solve(recipe, station -> true);
            List<Coefficient> declared = recipe.model().info().coefficients();
            int[] terms = recipe.terms();
            for (int k = 0; k < terms.length; k++) {
                table.append(
                        String.format(Locale.ROOT, "%s\t%s\t%.5f\n", recipe.name(), declared.get(terms[k]), values[k]));
            }
        }
        return table.toString();
    }

    private double[] solve(Recipe recipe, Predicate<Station> takesPart) {
        int[] terms = recipe.terms();
        double[][] gram = new double[terms.length][terms.length];
        double[] pull = new double[terms.length];
        for (Station station : stations.stream().filter(takesPart).toList()) {
            rowsOf(recipe, station).addTo(gram, pull, station.isReference() ? 1 : SHORT_RECORD_WEIGHT);
        }
        for (int k = 1; k < terms.length; k++) {
            gram[k][k] += recipe.isDamped(terms[k]) ? PRODUCT_PENALTY : LINEAR_PENALTY;
        }
        return new LUDecomposition(new Array2DRowRealMatrix(gram, false))
                .getSolver()
                .solve(new ArrayRealVector(pull, false))
                .toArray();
    }

    private Rows rowsOf(Recipe recipe, Station station) {
        return Objects.requireNonNull(Objects.requireNonNull(rows.get(recipe)).get(station));
    }

    /** Estimates each station as auto would, with the last recipe that a row has inputs for, from other countries alone. */
    private void validate(String title, ToDoubleFunction<Day> standard, Recipe... recipes) {
        System.out.println("\n" + title + ": RMSE over that of the standard formula, each country left out");
        Map<Station, Double> ratios = new LinkedHashMap<>();
        for (Station station : stations) {
            Rows all = rowsOf(recipes[0], station);
            double[] usualMj = all.estimates(standard);
            double[] oursMj = usualMj.clone();
            for (Recipe recipe : recipes) {
                rowsOf(recipe, station)
                        .overwrite(
                                oursMj, solve(recipe, other -> !other.country().equals(station.country())));
            }
            ErrorStatistics ours =
                    ErrorStatistics.of(Column.of(oursMj), station.series().column(GLOBAL_MJ));
            if (ours.count() > 0) {
                ratios.put(
                        station,
                        ours.rmse()
                                / ErrorStatistics.of(
                                                Column.of(usualMj),
                                                station.series().column(GLOBAL_MJ))
                                        .rmse());
                System.out.printf(
                        Locale.ROOT,
                        "  %-16s %.3f  (RMSE %.0f%%)%n",
                        station.id(),
                        ratios.get(station),
                        ours.rmsePct());
            }
        }
        System.out.printf(
                Locale.ROOT,
                "  mean of the reference stations %.3f, of all %.3f%n",
                ratios.entrySet().stream()
                        .filter(entry -> entry.getKey().isReference())
                        .mapToDouble(Map.Entry::getValue)
                        .average()
                        .orElseThrow(),
                ratios.values().stream().mapToDouble(ratio -> ratio).average().orElseThrow());
    }
}
