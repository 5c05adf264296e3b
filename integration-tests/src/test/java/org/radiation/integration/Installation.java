package org.radiation.integration;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The packaged zip, unpacked outside the checkout in a path with a space.
 *
 * @param home the folder that has {@code bin} and {@code lib}
 */
record Installation(Path home) implements AutoCloseable {
    static final String VERSION = System.getProperty("radiation.version");

    static Installation unpack() throws IOException {
        String name = "radiation-" + VERSION;
        Path archive = Checkout.ROOT.resolve("distribution/target/" + name + ".zip");
        Path folder = Files.createTempDirectory("unpacked here ");
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath(name))) {
            for (Path entry : entries.toList()) {
                Path copy = Files.copy(entry, folder.resolve(entry.toString()));
                Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
            }
        }
        return new Installation(folder.resolve(name));
    }

    /** Returns a shell in a folder, with this installation on its path. */
    Shell shellIn(Path folder) {
        return new Shell(home, folder);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(home.getParent())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
