package org.radiation.benchmarks.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.radiation.api.Column;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.LinearTerms;
import org.radiation.api.Series;
import org.radiation.api.Variable;
import org.radiation.core.QualityReport;
import org.radiation.geometry.DayCursor;

/** The sound days of one station that a recipe has inputs for. */
final class Rows {
    private final DayCursor cursor;
    private final Column globalMj;
    private final int[] sound;
    private final int[] inRange;
    private final double[][] terms;
    private final double[][] gram;
    private final double[] pull;

    Rows(Recipe recipe, QualityReport record) {
        Series usable = record.usable();
        GlobalModel model = recipe.model();
        List<Column> needed = recipe.inputs().stream().map(usable::column).toList();
        cursor = record.sun().cursor(usable.select(recipe.inputs()));
        globalMj = usable.column(Variable.GLOBAL_MJ);
        sound = IntStream.range(0, usable.size())
                .filter(row -> globalMj.has(row) && needed.stream().allMatch(column -> column.has(row)))
                .filter(row -> record.flags(row).stream().noneMatch(flag -> flag.startsWith("global_mj")))
                .toArray();
        inRange = Arrays.stream(sound)
                .filter(row -> model.info().provenance().ranges().stream()
                        .noneMatch(range -> range.excludes(cursor.moveTo(row))))
                .toArray();
        int[] fitted = recipe.terms();
        double[] all = new double[model.info().coefficients().size()];
        terms = new double[inRange.length][];
        gram = new double[fitted.length][fitted.length];
        pull = new double[fitted.length];
        double totalWeight =
                Arrays.stream(inRange).mapToDouble(row -> h0(row) * h0(row)).sum();
        for (int i = 0; i < inRange.length; i++) {
            ((LinearTerms) model).terms(cursor.moveTo(inRange[i]), all);
            terms[i] = Arrays.stream(fitted).mapToDouble(k -> all[k]).toArray();
            double h0 = h0(inRange[i]);
            accumulate(terms[i], globalMj.get(inRange[i]) / h0, h0 * h0 / totalWeight);
        }
    }

    private void accumulate(double[] x, double clearness, double weight) {
        for (int j = 0; j < x.length; j++) {
            pull[j] += weight * x[j] * clearness;
            for (int k = 0; k < x.length; k++) {
                gram[j][k] += weight * x[j] * x[k];
            }
        }
    }

    private double h0(int row) {
        return cursor.moveTo(row).extraterrestrialMj();
    }

    /** Adds this station's normal equations, whose weights sum to 1, to those of others. */
    void addTo(double[][] allGram, double[] allPull, double weight) {
        for (int j = 0; j < pull.length; j++) {
            allPull[j] += weight * pull[j];
            for (int k = 0; k < pull.length; k++) {
                allGram[j][k] += weight * gram[j][k];
            }
        }
    }

    /** Returns the radiation that a formula for H/H0 gives on the sound days, and {@code NaN} on the others. */
    double[] estimates(ToDoubleFunction<Day> clearness) {
        double[] estimatesMj = new double[globalMj.size()];
        Arrays.fill(estimatesMj, Double.NaN);
        Arrays.stream(sound).forEach(row -> estimatesMj[row] = h0(row) * clearness.applyAsDouble(cursor.moveTo(row)));
        return estimatesMj;
    }

    /** Replaces the estimates of the days within the model's range by those of some coefficients. */
    void overwrite(double[] estimatesMj, double[] values) {
        for (int i = 0; i < inRange.length; i++) {
            double[] x = terms[i];
            double clearness = IntStream.range(0, x.length)
                    .mapToDouble(k -> x[k] * values[k])
                    .sum();
            estimatesMj[inRange[i]] = h0(inRange[i]) * Math.max(0, Math.min(1, clearness));
        }
    }
}
