package org.radiation.benchmarks.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.radiation.api.Column;
import org.radiation.api.Series;
import org.radiation.io.Canonical;
import org.radiation.io.TableFormat;
import org.radiation.io.TableWriter;

/** A ratio means something only if both sides do the same job. */
class BaselinesTest {
    @Test
    void theNaiveLoopGivesTheRadiationOfTheChain() {
        ChainBenchmark benchmark = new ChainBenchmark();
        List<Column> expected = benchmark.radiation();
        List<Column> actual = benchmark.baseline();

        for (int column = 0; column < expected.size(); column++) {
            assertThat(actual.get(column).toArray())
                    .containsExactly(expected.get(column).toArray(), within(1e-9));
        }
    }

    @Test
    void bothReadersGiveTheSameRecord() throws IOException {
        ReadBenchmark benchmark = new ReadBenchmark();
        benchmark.createFile();
        try {
            assertThat(csv(benchmark.baseline())).isEqualTo(csv(benchmark.radiation()));
        } finally {
            benchmark.deleteFile();
        }
    }

    @Test
    void bothWritersGiveTheSameBytes() {
        WriteBenchmark benchmark = new WriteBenchmark();

        assertThat(benchmark.baseline().toByteArray())
                .isEqualTo(benchmark.radiation().toByteArray());
    }

    private static byte[] csv(Series series) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (TableWriter writer = TableWriter.open(TableFormat.CSV, out)) {
            writer.write(Canonical.toTable(series));
        }
        return out.toByteArray();
    }
}
