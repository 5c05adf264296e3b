package org.radiation.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static Run of(Object... args) {
        return withInput("", args);
    }

    static Run withInput(String input, Object... args) {
        return on(false, input, args);
    }

    static Run on(boolean screen, String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int status = RadiationCommand.run(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        out,
                        new PrintWriter(err),
                        screen,
                        false),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString());
    }

    /** Returns a column of CSV output that has no quoted commas before it. */
    List<String> texts(String column) {
        assertThat(status).as(err).isZero();
        int index =
                List.of(out.lines().findFirst().orElseThrow().split(",", -1)).indexOf(column);
        return out.lines().skip(1).map(line -> line.split(",", -1)[index]).toList();
    }

    double[] numbers(String column) {
        return texts(column).stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
    }
}
