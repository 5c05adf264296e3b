package org.radiation.benchmarks.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.radiation.api.Column;
import org.radiation.api.Series;
import org.radiation.api.Stations;
import org.radiation.core.Chain;
import org.radiation.core.Network;
import org.radiation.io.ReadOptions;
import org.radiation.io.StationFiles;

/**
 * Times the chain on a network that is already in memory. It prints three rates in rows a second: the first pass on all
 * cores, and the medians of warm passes on all cores and on one thread.
 */
public final class InMemory {
    private static final int WARM_UP_PASSES = 10;
    private static final int TIMED_PASSES = 9;

    private final Chain chain = Workload.chain();

    private InMemory() {}

    /** Takes the network's file. */
    public static void main(String[] args) {
        List<Series> records;
        try (StationFiles files = StationFiles.open(List.of(Path.of(args[0])), ReadOptions.defaults())) {
            records = IntStream.range(0, files.names().size())
                    .mapToObj(files::read)
                    .toList();
        }
        Network network = Network.of(Stations.of(records));
        InMemory timer = new InMemory();
        double first = timer.rowsPerSecond(network);
        System.out.printf(
                Locale.ROOT,
                "%.0f %.0f %.0f%n",
                first,
                timer.warmRowsPerSecond(network),
                timer.warmRowsPerSecond(network.withThreads(1)));
    }

    private double warmRowsPerSecond(Network network) {
        double[] rates = new double[WARM_UP_PASSES + TIMED_PASSES];
        Arrays.setAll(rates, pass -> rowsPerSecond(network));
        Arrays.sort(rates, WARM_UP_PASSES, rates.length);
        return rates[WARM_UP_PASSES + TIMED_PASSES / 2];
    }

    /** Keeps every station's results until the pass ends, as pandas does. */
    private double rowsPerSecond(Network network) {
        List<List<Column>> results = new ArrayList<>();
        long startNs = System.nanoTime();
        network.run(
                series -> Workload.radiationMj(chain.estimate(series)),
                (station, columns) -> results.add(columns),
                (station, failure) -> {
                    throw failure;
                });
        double seconds = (System.nanoTime() - startNs) / 1e9;
        return results.stream().mapToLong(columns -> columns.get(0).size()).sum() / seconds;
    }
}
