package org.radiation.models.diffuse;

import static org.radiation.api.Variable.GLOBAL_MJ;
import static org.radiation.api.Variable.SUNSHINE_H;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.radiation.api.Column;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Timeline;
import org.radiation.geometry.Convention;
import org.radiation.geometry.DayCursor;
import org.radiation.geometry.Geometry;
import org.radiation.geometry.SunTable;

/** Station records for tests, in Cooper's geometry with means over all days, as the papers have it. */
final class Records {
    private Records() {}

    static DayCursor cursor(Series weather) {
        return sun(weather).cursor(weather);
    }

    /** Adds the global radiation and the sunshine that give these ratios. */
    static Series withRatios(Series record, double[] clearness, double[] sunshineFraction) {
        SunTable sun = sun(record);
        return record.with(
                        GLOBAL_MJ,
                        Column.generate(
                                record.size(),
                                row -> clearness[row] * sun.at(row).extraterrestrialMj()))
                .with(
                        SUNSHINE_H,
                        Column.generate(
                                record.size(),
                                row -> sunshineFraction[row] * sun.at(row).dayLengthH()));
    }

    /** Returns the site and the global radiation of one of the project's example files. */
    static Series example(String fileName) throws IOException {
        List<List<String>> lines = Files.readAllLines(Path.of("..", "examples", fileName)).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
        List<String> header = lines.get(0);
        Site site = Site.atLatitude(Double.parseDouble(lines.get(1).get(header.indexOf("latitude"))));
        int global = header.indexOf(GLOBAL_MJ.name());
        return Series.of(site, Timeline.longTermMonths())
                .with(
                        GLOBAL_MJ,
                        Column.generate(
                                12, row -> Double.parseDouble(lines.get(row + 1).get(global))));
    }

    private static SunTable sun(Series record) {
        return Geometry.of(Convention.COOPER).table(record.site(), record.timeline());
    }
}
