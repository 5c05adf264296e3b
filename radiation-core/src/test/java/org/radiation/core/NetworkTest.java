package org.radiation.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Stations;
import org.radiation.api.Variable;

class NetworkTest {
    private static List<String> run(int threads) {
        List<Series> stations = IntStream.range(0, 12)
                .mapToObj(i -> Records.synthetic(30 + i, 200, 0.2, 0.5, i))
                .map(series -> series.site().latitudeDeg() == 33
                        ? series.withSite(Site.unknown())
                        : Records.without(series, Variable.GLOBAL_MJ, row -> row > 150))
                .toList();
        List<String> outcomes = new ArrayList<>();
        Network.of(Stations.of(stations))
                .withThreads(threads)
                .run(
                        Records.REGISTRY.chain()::estimate,
                        (index, estimate) -> outcomes.add(index + " "
                                + Arrays.toString(estimate.globalMj().toArray())),
                        (index, failure) -> outcomes.add(index + " " + failure.getMessage()));
        return outcomes;
    }

    @Test
    void resultsComeInOrderWhateverTheThreadsAndAFailureStopsNothing() {
        List<String> alone = run(1);
        assertThat(alone).hasSize(12).isEqualTo(run(5));
        assertThat(alone.get(3)).startsWith("3 The latitude is not known");
    }
}
