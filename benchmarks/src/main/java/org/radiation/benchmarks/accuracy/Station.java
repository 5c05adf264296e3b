package org.radiation.benchmarks.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.radiation.api.Series;
import org.radiation.io.ReadOptions;
import org.radiation.io.StationFiles;

/**
 * A daily record of the collection that accuracy is measured on.
 *
 * @param id its file's name, which starts with the code of its country
 * @param isReference whether it has ten years or more; the others have one or two
 * @param series the record
 */
record Station(String id, boolean isReference, Series series) {
    /** Reads the records that a folder's stations.csv lists as {@code reference} or {@code short}. */
    static List<Station> readAll(Path folder) throws IOException {
        Path table = folder.resolve("stations.csv");
        ReadOptions options = ReadOptions.builder().sites(table).build();
        return Files.readAllLines(table).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[2].equals("reference") || cells[2].equals("short"))
                .map(cells -> new Station(
                        cells[0],
                        cells[2].equals("reference"),
                        StationFiles.read(folder.resolve(cells[0] + ".csv"), options)))
                .toList();
    }

    String country() {
        return id.substring(0, 2);
    }
}
