package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs commands as a user would type them, with {@code radiation} and this JDK's tools on the path.
 *
 * @param home the installation, which commands see as {@code $RADIATION_HOME}
 * @param folder the working folder
 */
record Shell(Path home, Path folder) {
    /** Runs a command, whether or not it succeeds. */
    Run attempt(String command) throws IOException, InterruptedException {
        Path javaHome = Path.of(System.getProperty("java.home"));
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        environment.put("RADIATION_HOME", home.toString());
        environment.put("JAVA_HOME", javaHome.toString());
        // These runs end before the optimising compiler could repay its work.
        environment.put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        environment.merge(
                "PATH",
                home.resolve("bin") + File.pathSeparator + javaHome.resolve("bin"),
                (usual, ours) -> ours + File.pathSeparator + usual);

        Path errors = Files.createTempFile("radiation", ".err");
        try {
            Process process = builder.redirectError(errors.toFile()).start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(command, process.waitFor(), out, Files.readString(errors));
        } finally {
            Files.delete(errors);
        }
    }

    /** Runs a command that must succeed, without a stack trace. */
    Run run(String command) throws IOException, InterruptedException {
        Run run = attempt(command);
        assertThat(run.status()).as("status of %s", run).isZero();
        assertThat(run.err()).as(command).doesNotContain("\tat ");
        return run;
    }

    /** Copies some of a folder's files and folders to the same places in the working folder. */
    void copy(Path from, String... names) throws IOException {
        for (String name : names) {
            try (Stream<Path> found = Files.walk(from.resolve(name))) {
                for (Path file : found.filter(Files::isRegularFile).toList()) {
                    Path copy = folder.resolve(from.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
    }
}
