package org.radiation.benchmarks.speed;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.radiation.api.Column;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.TimeStep;
import org.radiation.api.Timeline;
import org.radiation.api.Variable;
import org.radiation.io.Canonical;
import org.radiation.io.StationFiles;
import org.radiation.io.TableFormat;
import org.radiation.io.TableWriter;

/** Reading one station's CSV file. */
public class ReadBenchmark extends RowsPerSecond {
    private Path file;

    /** Writes the columns station, latitude, date, sunshine_h, tmin_c and tmax_c. */
    @Setup
    @Initializer
    public void createFile() throws IOException {
        file = Files.createTempFile("station", ".csv");
        try (OutputStream out = Files.newOutputStream(file);
                TableWriter writer = TableWriter.open(TableFormat.CSV, out)) {
            writer.write(Canonical.toTable(Workload.station()));
        }
    }

    /** Removes the file. */
    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(file);
    }

    /** The reader, which must also work out the encoding, the layout and the units. */
    @Benchmark
    public Series radiation() {
        return StationFiles.read(file);
    }

    /** The JDK's parsers, told the layout and the number of rows. */
    @Benchmark
    public Series baseline() throws IOException {
        int[] epochDays = new int[Workload.DAYS];
        double[][] weather = new double[3][Workload.DAYS];
        Site site = Site.unknown();
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            lines.readLine();
            for (int row = 0; row < Workload.DAYS; row++) {
                String[] cells = lines.readLine().split(",", -1);
                if (row == 0) {
                    site = Site.atLatitude(Double.parseDouble(cells[1])).withStation(cells[0]);
                }
                epochDays[row] = (int) LocalDate.parse(cells[2]).toEpochDay();
                for (int column = 0; column < weather.length; column++) {
                    weather[column][row] = Double.parseDouble(cells[3 + column]);
                }
            }
        }
        return Series.of(site, Timeline.of(TimeStep.DAILY, epochDays))
                .with(Variable.SUNSHINE_H, Column.wrapUnsafe(weather[0]))
                .with(Variable.TMIN_C, Column.wrapUnsafe(weather[1]))
                .with(Variable.TMAX_C, Column.wrapUnsafe(weather[2]));
    }

    /** Tells NullAway, which knows it by its name, that JMH calls a method before any other. */
    @interface Initializer {}
}
