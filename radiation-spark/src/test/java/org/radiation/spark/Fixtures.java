package org.radiation.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.radiation.geometry.Geometry;
import org.radiation.geometry.SunDay;

/** The session that all tests share, and a small network. */
final class Fixtures {
    static final SparkSession SPARK = SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 3)
            .config("spark.sql.adaptive.enabled", false)
            .getOrCreate();

    private static final int DAYS = 400;

    private Fixtures() {}

    /** Writes three stations in shuffled rows, with gaps, empty cells, a missing code and repeats. */
    static Path network(Path folder) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>();
        // The last two names differ only in what an id cannot hold.
        new TreeMap<>(Map.of("'=1+1", 52.1, "São Luís", -2.5, "São-Luís", 31.0)).forEach((station, latitudeDeg) -> {
            for (int day = 0; day < DAYS; day += day % 37 == 0 ? 2 : 1) {
                LocalDate date = LocalDate.of(2019, 12, 1).plusDays(day);
                lines.add(station + "," + latitudeDeg + "," + date + "," + weather(latitudeDeg, date, random));
            }
        });
        lines.addAll(List.copyOf(lines.subList(0, 5)));
        Collections.shuffle(lines, random);
        lines.add(0, "station,latitude,date,sunshine_h,tmin_c,tmax_c,global_mj,haze");
        return Files.write(folder.resolve("network.csv"), lines);
    }

    private static String weather(double latitudeDeg, LocalDate date, Random random) {
        SunDay sun = Geometry.standard().day(latitudeDeg, date);
        double sunshineFraction = random.nextDouble(0.9);
        double tminC = random.nextDouble(5, 12);
        double globalMj = sun.extraterrestrialMj() * (0.2 + 0.55 * sunshineFraction + random.nextGaussian(0, 0.02));
        return String.join(
                ",",
                date.getDayOfMonth() == 7 ? "" : tenths(sunshineFraction * sun.dayLengthH()),
                date.getDayOfYear() == 100 ? "-99.9" : tenths(tminC),
                tenths(tminC + 8 + 8 * sunshineFraction + random.nextDouble(2)),
                random.nextInt(4) == 0 ? "" : tenths(globalMj),
                tenths(1 - sunshineFraction));
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    /** Returns CSV lines as a dataset of text; the first is the header. */
    static Dataset<Row> table(String... lines) {
        StructType schema = StructType.fromDDL(lines[0].replace(",", " string,") + " string");
        List<Row> rows = Arrays.stream(lines)
                .skip(1)
                .map(line -> RowFactory.create((Object[]) line.split(",", -1)))
                .toList();
        return SPARK.createDataFrame(rows, schema);
    }
}
