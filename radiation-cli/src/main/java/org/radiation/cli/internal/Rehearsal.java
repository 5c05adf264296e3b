package org.radiation.cli.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.radiation.cli.Main;

/** Runs the common commands on made-up data, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Runs them, and leaves nothing behind. */
    public static void main(String[] args) throws IOException {
        Random weather = new Random(1);
        String days = IntStream.range(0, 90)
                .mapToObj(day -> "A,40," + LocalDate.of(2020, 4, 1).plusDays(day) + "," + weather.nextInt(12) + ","
                        + weather.nextInt(9) + "," + (15 + weather.nextInt(9)) + ","
                        + (day % 9 == 0 ? "" : 15 + weather.nextInt(9)))
                .collect(Collectors.joining("\n", "station,latitude,date,sunshine_h,tmin_c,tmax_c,global_mj\n", "\n"));
        String months = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> month + ";" + (4 + weather.nextInt(4)) + ",5;" + (16 + weather.nextInt(4)))
                .collect(Collectors.joining("\n", "Month;Sunshine (h);Radiation (MJ/m2)\n", "\n"));
        rehearse(days, "estimate", "-");
        rehearse(days, "calibrate", "-", "--model", "bristow-campbell");
        rehearse(months, "estimate", "-", "--lat", "5", "--chain", "bangladesh", "--format", "table");
        rehearse(months, "compare", "-", "--lat", "5");
        rehearse(months, "check", "-", "--lat", "5", "--format", "json");
        rehearse("", "models", "--help");
        Path file = Files.createTempFile("radiation", ".csv");
        try {
            rehearse(months, "convert", "-", "--lat", "5", "-o", file.toString());
            rehearse("", "estimate", file.toString());
        } finally {
            Files.delete(file);
        }
        Main.main(new String[] {"--version"});
    }

    private static void rehearse(String input, String... args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        RadiationCommand.run(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        nowhere,
                        Terminal.writer(nowhere),
                        false,
                        false),
                args);
    }
}
