package org.radiation.cli.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.radiation.cli.internal.report.markup.Element;
import org.radiation.cli.internal.report.markup.Numbers;

/** The report's page: one file that holds its own style and script, and may load nothing else. */
public final class Page {
    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'sha256-%s'; script-src 'sha256-%s'"/>
            %s
            <style>%s</style>
            </head>
            <body>
            %s
            <main>
            %s
            </main>
            %s
            <script>%s</script>
            </body>
            </html>
            """;

    private static final String SYMBOLS =
            "H is global, Hd diffuse, Hb beam and H0 extraterrestrial radiation on the horizontal, and KT = H/H0; "
                    + "n is sunshine duration, N day length, and s = n/N. RMSE is the root mean square error, "
                    + "bias the mean of estimated less measured, and a number after ± a standard error.";

    private Page() {}

    /**
     * Returns a whole page.
     *
     * @param subject the file that it is about
     * @param commandLine the command that made it
     * @param readingNotes what was understood of the input
     * @param sections a part for each station, from {@link Sections}
     * @param stationsLeftOut how many more stations there were
     */
    public static String render(
            String subject, String commandLine, List<String> readingNotes, List<String> sections, int stationsLeftOut) {
        String style = resource("report.css");
        String script = resource("report.js");
        return TEMPLATE.formatted(
                sha256(style),
                sha256(script),
                Element.of("title", subject + ": solar radiation"),
                style,
                header(subject, sections.size(), stationsLeftOut),
                String.join("\n", sections),
                footer(commandLine, readingNotes),
                script);
    }

    private static Element header(String subject, int stationsShown, int stationsLeftOut) {
        Element header = Element.of("header").add(Element.of("h1", subject));
        return stationsLeftOut == 0
                ? header
                : header.add(Element.of(
                                "p",
                                "This page shows " + stationsShown + " of "
                                        + Numbers.count((long) stationsShown + stationsLeftOut, "station")
                                        + "; the command's output has them all.")
                        .styled("remark"));
    }

    private static Element footer(String commandLine, List<String> readingNotes) {
        return Element.of("footer")
                .add(Element.of("h2", "How this page was made"))
                .add(Element.of("pre").add(Element.of("code", commandLine)))
                .add(Section.list(readingNotes))
                .add(Element.of("p", SYMBOLS).styled("remark"));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            // A browser normalises line ends before it checks a hash.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
