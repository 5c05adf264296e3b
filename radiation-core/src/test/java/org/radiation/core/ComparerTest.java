package org.radiation.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radiation.core.Records.REGISTRY;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.radiation.api.Series;
import org.radiation.api.Stations;
import org.radiation.api.Variable;
import org.radiation.geometry.Geometry;
import org.radiation.geometry.SunTable;

class ComparerTest {
    private static final Series SITE = Records.synthetic(45, 6 * 365, 0.18, 0.52, 1);

    @Test
    void theTrueFormIsAmongTheBestAndWorseInputsAreNot() {
        Comparison comparison = REGISTRY.comparer()
                .withModels("angstrom-prescott,ogelman,hargreaves-samani,black-1956")
                .compare(SITE);
        Map<String, Boolean> tied = comparison.ranking().stream()
                .collect(Collectors.toMap(Object::toString, Comparison.Entry::isWithinNoiseOfBest));
        assertThat(tied)
                .containsEntry("angstrom-prescott (calibrated)", true)
                .containsEntry("angstrom-prescott (published)", false)
                .containsEntry("hargreaves-samani (calibrated)", false);
        assertThat(comparison.ranking().stream()
                        .map(entry -> entry.errors().rmse())
                        .toList())
                .isSorted();
        assertThat(comparison.skipped()).containsExactly(Map.entry("black-1956", "needs cloud_okta"));
        assertThat(comparison.verdict()).contains("leaving out whole years");
    }

    @Test
    void allAreJudgedOnTheSameRows() {
        Series gappy = Records.without(SITE, Variable.TMAX_C, row -> row % 4 == 0);
        Comparison comparison = REGISTRY.comparer()
                .withModels("angstrom-prescott,hargreaves-samani")
                .compare(gappy);
        assertThat(comparison.ranking())
                .hasSize(4)
                .allMatch(entry ->
                        entry.errors().count() == gappy.column(Variable.TMAX_C).count());
    }

    /** Leave-one-out errors of a straight line, from twelve separate fits by the textbook formula. */
    @Test
    void twelveMonthsAreLeftOutOneByOne() {
        Series brunei = Records.brunei();
        SunTable sun = Geometry.standard().table(brunei.site(), brunei.timeline());
        IntToDoubleFunction s =
                row -> brunei.column(Variable.SUNSHINE_H).get(row) / sun.at(row).dayLengthH();
        IntToDoubleFunction kt =
                row -> brunei.column(Variable.GLOBAL_MJ).get(row) / sun.at(row).extraterrestrialMj();
        double squares = 0;
        for (int month = 0; month < 12; month++) {
            int left = month;
            Function<IntToDoubleFunction, Double> mean = f -> IntStream.range(0, 12)
                            .filter(row -> row != left)
                            .mapToDouble(f)
                            .sum()
                    / 11;
            double slope =
                    (mean.apply(row -> s.applyAsDouble(row) * kt.applyAsDouble(row)) - mean.apply(s) * mean.apply(kt))
                            / (mean.apply(row -> Math.pow(s.applyAsDouble(row), 2)) - Math.pow(mean.apply(s), 2));
            squares += Math.pow(
                    (mean.apply(kt) + slope * (s.applyAsDouble(left) - mean.apply(s)) - kt.applyAsDouble(left))
                            * sun.at(left).extraterrestrialMj(),
                    2);
        }
        Comparison.Entry best = REGISTRY.comparer()
                .withModels("angstrom-prescott")
                .withObjective(Objective.RATIO)
                .compare(brunei)
                .ranking()
                .get(0);
        assertThat(best.errors().rmse()).isCloseTo(Math.sqrt(squares / 12), within(1e-9));
    }

    @Test
    void everyModelIsRankedOrSkippedWithAReason() {
        Comparison comparison = REGISTRY.comparer().compare(Records.brunei());
        Set<String> accountedFor = new HashSet<>();
        comparison.ranking().forEach(entry -> accountedFor.add(entry.model().name()));
        comparison.skipped().keySet().forEach(label -> accountedFor.add(label.replaceFirst(" .*", "")));
        assertThat(accountedFor)
                .containsExactlyInAnyOrderElementsOf(REGISTRY.models().stream()
                        .filter(model -> model.info().output().isGlobal())
                        .map(NamedModel::name)
                        .toList());
    }

    @Test
    void aNetworkLeavesEachStationOut() {
        Stations network = Stations.of(IntStream.range(0, 3)
                .mapToObj(i -> Records.synthetic(40 + i, 400, 0.18, 0.52, i))
                .toList());
        assertThat(REGISTRY.comparer()
                        .withModels("angstrom-prescott")
                        .comparePooled(network)
                        .verdict())
                .contains("3 stations", "leaving each station out");
    }
}
