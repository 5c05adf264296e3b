package org.radiation.benchmarks.speed;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.radiation.api.Table;
import org.radiation.io.TableFormat;
import org.radiation.io.TableWriter;

/** Printing one station's estimates as CSV, into memory. */
public class WriteBenchmark extends RowsPerSecond {
    private final Table table = Workload.chain().estimate(Workload.station()).toTable();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** The writer. */
    @Benchmark
    public ByteArrayOutputStream radiation() {
        out.reset();
        try (TableWriter writer = TableWriter.open(TableFormat.CSV, out)) {
            writer.write(table);
        }
        return out;
    }

    /** BigDecimal for numbers and LocalDate for dates. */
    @Benchmark
    public ByteArrayOutputStream baseline() {
        StringBuilder text = new StringBuilder(
                table.fields().stream().map(Table.Field::name).collect(Collectors.joining(",", "", "\n")));
        for (int row = 0; row < table.size(); row++) {
            for (Table.Field field : table.fields()) {
                text.append(cell(field, row)).append(',');
            }
            text.setCharAt(text.length() - 1, '\n');
        }
        out.reset();
        out.writeBytes(text.toString().getBytes(StandardCharsets.UTF_8));
        return out;
    }

    private static String cell(Table.Field field, int row) {
        if (field instanceof Table.Numbers numbers) {
            return BigDecimal.valueOf(numbers.values().get(row))
                    .setScale(numbers.decimals(), RoundingMode.HALF_UP)
                    .toPlainString();
        }
        return field instanceof Table.Dates dates ? dates.timeline().label(row) : ((Table.Texts) field).get(row);
    }
}
