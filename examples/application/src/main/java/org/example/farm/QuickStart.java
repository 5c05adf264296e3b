package org.example.farm;

import java.nio.file.Path;
import org.radiation.api.Series;
import org.radiation.core.Estimate;
import org.radiation.core.Registry;
import org.radiation.io.StationFiles;
import org.radiation.io.TableFormat;
import org.radiation.io.TableWriter;

/** The least that an application needs: the default chain, without a Guice module of its own. */
public final class QuickStart {
    private QuickStart() {}

    /** Prints the radiation of the station file that is the only argument. */
    @SuppressWarnings("ClosingStandardOutputStreams") // A TableWriter leaves its stream open.
    public static void main(String[] args) {
        Series weather = StationFiles.read(Path.of(args[0]));
        Estimate estimate = Registry.load().chain().estimate(weather);
        try (TableWriter csv = TableWriter.open(TableFormat.CSV, System.out)) {
            csv.write(estimate.toTable());
        }
    }
}
