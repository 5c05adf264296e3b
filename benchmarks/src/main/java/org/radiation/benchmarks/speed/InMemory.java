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
 * Times the chain on a network that is already in memory. It prints four rates in rows a second. On all cores: the first
 * pass; the median of passes 11 to 19, while the compiler is still at work; and that of passes 81 to 99, when it is done.
 * The last is the median of further passes on one thread.
 */
public final class InMemory {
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
        double[] allCores = timer.passes(network, 99);
        double[] oneThread = timer.passes(network.withThreads(1), 19);
        System.out.printf(
                Locale.ROOT,
                "%.0f %.0f %.0f %.0f%n",
                allCores[0],
                median(allCores, 11, 19),
                median(allCores, 81, 99),
                median(oneThread, 1, 19));
    }

    private double[] passes(Network network, int count) {
        return IntStream.range(0, count)
                .mapToDouble(pass -> rowsPerSecond(network))
                .toArray();
    }

    private static double median(double[] rates, int firstPass, int lastPass) {
        double[] sorted = Arrays.stream(rates, firstPass - 1, lastPass).sorted().toArray();
        return sorted[sorted.length / 2];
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
