package org.radiation.spark.internal;

import static org.apache.spark.sql.functions.col;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.radiation.api.DataException;
import org.radiation.core.Calibration;
import org.radiation.core.CalibrationFile;

/** Saves calibrations. They cannot travel, so each executor writes its own as TOML, and the driver joins the texts. */
public final class CalibrationToml {
    /** The column of a result that holds a station's text. */
    public static final String COLUMN = "toml";

    private static final Pattern UNFIT_FOR_ID = Pattern.compile("[^A-Za-z0-9]");

    private CalibrationToml() {}

    static String of(String station, Calibration calibration) {
        // Executors cannot agree on numbers for their stations, so each name is spelt in a way that no other can be.
        String id = UNFIT_FOR_ID
                .matcher(station)
                .replaceAll(unfit -> "_" + unfit.group().codePointAt(0) + "_");
        CalibrationFile file = new CalibrationFile("calibrated-" + id);
        return (station.isEmpty() ? file.add(calibration) : file.add(station, calibration)).toToml();
    }

    /** Returns one file for all the stations of a result, whatever their order. */
    public static String collect(Dataset<Row> calibrations) {
        List<String> files = calibrations
                .where(col(COLUMN).isNotNull())
                .select(COLUMN)
                .as(Encoders.STRING())
                .collectAsList();
        if (files.isEmpty()) {
            throw new DataException("No station could be calibrated");
        }
        return join(files.stream().sorted().toList());
    }

    /** Unites tables of the same heading. {@link CalibrationFile} writes each heading and each key on one line. */
    private static String join(List<String> files) {
        Map<String, Set<String>> linesByHeading = new LinkedHashMap<>();
        for (String file : files) {
            String heading = "";
            for (String line :
                    file.lines().filter(Predicate.not(String::isBlank)).toList()) {
                heading = line.startsWith("[") ? line : heading;
                linesByHeading
                        .computeIfAbsent(heading, absent -> new LinkedHashSet<>())
                        .add(line);
            }
        }
        return linesByHeading.values().stream()
                .map(lines -> String.join("\n", lines))
                .collect(Collectors.joining("\n\n", "", "\n"));
    }
}
