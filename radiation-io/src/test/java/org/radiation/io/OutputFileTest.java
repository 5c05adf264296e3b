package org.radiation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.radiation.io.Samples.utf8;
import static org.radiation.io.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.radiation.api.ConfigurationException;
import org.radiation.api.DataException;

class OutputFileTest {
    @TempDir
    Path folder;

    private static void replace(Path target, String text) throws IOException {
        try (OutputFile file = OutputFile.create(target, List.of())) {
            file.stream().write(utf8(text));
            file.commit();
        }
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.toList();
        }
    }

    @Test
    void onlyACommitReplacesTheTarget() throws IOException {
        Path target = write(folder.resolve("out.csv"), "old");
        try (OutputFile abandoned = OutputFile.create(target, List.of())) {
            abandoned.stream().write(new byte[200_000]);
        }
        assertThat(target).hasContent("old");

        replace(target, "new");
        assertThat(target).hasContent("new");
        assertThat(files()).containsExactly(target);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void refusesAnInputUnderAnyName() throws IOException {
        Path input = write(folder.resolve("in.csv"), "data");
        for (Path name : List.of(
                input,
                Files.createSymbolicLink(folder.resolve("soft"), input),
                Files.createLink(folder.resolve("hard"), input))) {
            assertThatThrownBy(() -> OutputFile.create(name, List.of(Path.of("-"), input)))
                    .isInstanceOf(ConfigurationException.class);
        }
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void keepsLinksAndPermissions() throws IOException {
        Path old = write(folder.resolve("old.csv"), "old");
        Path fresh = folder.resolve("fresh.csv");
        replace(fresh, "new");
        assertThat(Files.getPosixFilePermissions(fresh)).isEqualTo(Files.getPosixFilePermissions(old));

        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-r-----"));
        replace(Files.createSymbolicLink(folder.resolve("link"), old.getFileName()), "new");
        assertThat(old).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
                .isEqualTo("rw-r-----");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void writesDevicesDirectlyAndReportsAFullOne() throws IOException {
        replace(Path.of("/dev/null"), "text");

        assertThat(Files.isRegularFile(Path.of("/dev/null"))).isFalse();
        assertThatThrownBy(() -> replace(Path.of("/dev/full"), "text"))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("Cannot write /dev/full");
    }

    @Test
    void namesAFolderThatIsAbsentOrInTheWay() {
        assertThatThrownBy(() -> replace(folder.resolve("no/out.csv"), "")).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> replace(folder, "")).hasMessageContaining("is a folder");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aTerminatedProcessLeavesNothing() throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Unfinished.class.getName(),
                        folder.resolve("out.csv").toString())
                .start();
        try {
            assertThat(child.getInputStream().read()).isNotNegative();
            assertThat(files()).hasSize(1);
        } finally {
            child.destroy();
            child.waitFor();
        }
        assertThat(files()).isEmpty();
    }

    /** Starts a file, says so, and waits to be stopped. */
    static final class Unfinished {
        public static void main(String[] arguments) throws InterruptedException {
            OutputFile.create(Path.of(arguments[0]), List.of());
            System.out.println("started");
            TimeUnit.MINUTES.sleep(1);
        }
    }
}
