package org.example.farm;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.spi.Message;
import java.nio.file.Path;
import org.radiation.api.ConfigurationException;
import org.radiation.io.StationFiles;

/** Starts the application. */
public final class Main {
    /** An imaginary southern valley, whose hills hide some of the low sun from May to August. */
    private static final Horizon VALLEY = month -> month >= 5 && month <= 8 ? 0.8 : 1;

    private Main() {}

    /** Takes a configuration and a station file, and prints the report. */
    public static void main(String[] args) {
        if (args.length != 2) {
            System.err.println("Usage: java -jar farm.jar CONFIGURATION.toml STATION.csv");
            System.exit(2);
        }
        try {
            Injector injector = Guice.createInjector(new FarmModule(Path.of(args[0]), VALLEY));
            SunlightReport report = injector.getInstance(SunlightReport.class);
            report.lines(StationFiles.read(Path.of(args[1]))).forEach(System.out::println);
        } catch (CreationException e) {
            e.getErrorMessages().stream().map(Main::explain).distinct().forEach(System.err::println);
            System.exit(2);
        }
    }

    private static String explain(Message error) {
        return error.getCause() instanceof ConfigurationException cause
                ? String.valueOf(cause.getMessage())
                : error.getMessage();
    }
}
