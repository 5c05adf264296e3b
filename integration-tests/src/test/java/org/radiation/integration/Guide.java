package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fenced blocks of a page under docs. */
final class Guide {
    private static final Path DOCS = Checkout.ROOT.resolve("docs");
    private static final Pattern LINK_OR_BLOCK = Pattern.compile(
            "]\\((?<link>\\.\\./examples/[^)]+)\\)|^```(?<language>\\w*)\n(?<text>.*?)^```$",
            Pattern.MULTILINE | Pattern.DOTALL);

    private final List<Excerpt> excerpts = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();
    private final StringBuilder output = new StringBuilder();

    /** Code, and the example that the page last linked to before it. */
    record Excerpt(Path source, String text) {}

    Guide(String page) throws IOException {
        Path source = Checkout.EXAMPLES;
        Matcher found = LINK_OR_BLOCK.matcher(Files.readString(DOCS.resolve(page)));
        while (found.find()) {
            if (found.group("link") != null) {
                source = DOCS.resolve(found.group("link")).normalize();
                continue;
            }
            String text = found.group("text");
            switch (found.group("language")) {
                case "sh" -> commands.addAll(text.replace("\\\n", "").lines().toList());
                case "console" -> output.append(text);
                default -> excerpts.add(new Excerpt(source, text));
            }
        }
    }

    List<Excerpt> excerpts() {
        return excerpts;
    }

    /**
     * Runs the page's commands in order, but for Maven's, whose work the build has done. Each must succeed, and together
     * they must print every line that the page shows as {@code console}, up to any ellipsis.
     */
    Transcript follow(Shell shell) throws IOException, InterruptedException {
        List<Run> runs = new ArrayList<>();
        for (String command : commands) {
            if (!command.startsWith("mvn ")) {
                runs.add(shell.run(command));
            }
        }
        String printed = runs.stream().map(run -> run.out() + run.err()).collect(Collectors.joining());
        output.toString().lines().forEach(shown -> assertThat(printed).contains(shown.replace(" ...", "")));
        return new Transcript(runs);
    }

    /** What the commands of a page did. */
    record Transcript(List<Run> runs) {
        /** Returns the run of the one command that has all these words. */
        Run of(String... words) {
            List<Run> matches = runs.stream()
                    .filter(run -> Stream.of(words).allMatch(run.command()::contains))
                    .toList();
            assertThat(matches).as("commands with %s", List.of(words)).hasSize(1);
            return matches.get(0);
        }
    }
}
