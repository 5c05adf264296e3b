package org.radiation.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs on station records that cannot be part of the project; RADIATION_DATA names their folder. */
@EnabledIfEnvironmentVariable(named = "RADIATION_DATA", matches = ".+")
class RealStationsTest {
    private static Path station(String id) {
        return Path.of(System.getenv("RADIATION_DATA"), "stations", id + ".csv");
    }

    private static Run onAll(String command) throws IOException {
        Stream<Path> files = Files.readAllLines(station("stations")).stream()
                .skip(1)
                .map(line -> station(line.substring(0, line.indexOf(','))));
        return Run.of(Stream.concat(Stream.of(command, "--sites", station("stations")), files)
                .toArray());
    }

    @Test
    void everyRecordIsEstimated() throws IOException {
        assertThat(Set.copyOf(onAll("estimate").texts("station"))).hasSize(18);
    }

    /** Which records are faulty, and how, was established apart from these checks. */
    @Test
    void checkFindsTheFaultyRecordsAndNoOthers() throws IOException {
        List<String> lines = onAll("check").out().lines().toList();
        assertThat(lines.stream()
                        .filter(line -> line.contains(",fault,"))
                        .map(line -> line.substring(0, line.indexOf(','))))
                .containsOnly("ar_buenosaires", "ar_laboulaye", "gb_heathrow_ecad");
        assertThat(String.join("\n", lines))
                .containsPattern("ar_buenosaires,\\w+,impossible,sunshine_h,.*19\\.6")
                .containsPattern("ar_buenosaires,\\w+,impossible,global_mj")
                .contains(
                        "ar_laboulaye,fault,drift",
                        "gb_heathrow_ecad,fault,computed",
                        "gb_heathrow_ecad,fault,mean-filled");
    }

    /** The coefficients on H/H0 are those of the R package sirad, whose sun differs slightly from FAO-56's. */
    @ParameterizedTest
    @CsvSource({"ratio, 0.20898, 0.56097, 1.728", "radiation, 0.24122, 0.53647, 1.623"})
    void fittingTheRatioMakesRadiationWorse(String objective, double a, double b, double rmseMj) {
        Run run = Run.of(
                "calibrate",
                station("de_sirad"),
                "--lat",
                54,
                "--model",
                "angstrom-prescott",
                "--objective",
                objective);
        assertThat(run.numbers("value")).containsExactly(new double[] {a, b}, within(0.0003));
        assertThat(run.numbers("n")).containsOnly(689);
        assertThat(run.numbers("rmse_mj")[0]).isCloseTo(rmseMj, within(0.002));
    }

    /** Calculated independently with each geometry. */
    @ParameterizedTest
    @CsvSource({"fao56, 1.665", "cooper, 1.664"})
    void theUncalibratedErrorIsAsKnown(String geometry, String rmseMj) {
        assertThat(Run.of(
                                "estimate",
                                station("de_sirad"),
                                "--lat",
                                54,
                                "--global",
                                "angstrom-prescott",
                                "--geometry",
                                geometry)
                        .err())
                .contains("RMSE " + rmseMj);
    }
}
