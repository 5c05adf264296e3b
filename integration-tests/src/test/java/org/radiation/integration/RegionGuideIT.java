package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The path of a group without Java. The true coefficients are those of examples/region/synthesize.py. */
@EndToEnd
class RegionGuideIT {
    private static Shell shell;
    private static Guide.Transcript transcript;

    @BeforeAll
    static void followTheGuide(Installation installation, @TempDir Path folder) throws Exception {
        shell = installation.shellIn(folder);
        shell.run("cp \"$RADIATION_HOME\"/examples/region/* .");
        transcript = new Guide("guide-region.md").follow(shell);
    }

    @Test
    void formulasAreListedBesideTheBuiltInModels() {
        assertThat(transcript.of("radiation models --config").texts("id"))
                .contains("dusty-sunshine", "logistic-diffuse", "angstrom-prescott");
    }

    @Test
    void formulasEstimateWhatTheyWouldByHand() throws Exception {
        Run estimate = transcript.of("estimate", "--config formulas.toml");
        Run weather = shell.run("cat synthetic-neighbour.csv");

        assertThat(estimate.texts("global_source")).hasSize(12).containsOnly("dusty-sunshine");
        for (int row = 0; row < 12; row++) {
            double clearness = 0.25
                    + 0.5 * weather.numbers("sunshine_h")[row] / estimate.numbers("daylength_h")[row]
                    + 0.02 * Math.log(weather.numbers("visibility_km")[row] / 20);
            double globalMj = clearness * estimate.numbers("extraterrestrial_mj")[row];
            assertThat(estimate.numbers("global_mj")[row]).isCloseTo(globalMj, within(0.003));
            assertThat(estimate.numbers("diffuse_mj")[row])
                    .isCloseTo(globalMj / (1 + Math.exp(-3 + 6 * clearness)), within(0.003));
        }
    }

    @Test
    void theFormulaThatMadeTheDataRanksFirst() {
        Run ranking = transcript.of("radiation compare");

        assertThat(ranking.texts("model")).startsWith("dusty-sunshine").contains("angstrom-prescott");
        assertThat(ranking.texts("coefficients")).startsWith("calibrated");
    }

    /** Each tolerance is three standard errors of the least certain coefficient. */
    @Test
    void calibrationRecoversTheTrueCoefficients() {
        assertThat(transcript.of("calibrate", "dusty-sunshine").numbers("value"))
                .containsExactly(new double[] {0.21, 0.52, 0.06}, within(0.009));
        assertThat(transcript.of("calibrate", "logistic-diffuse").numbers("value"))
                .containsExactly(new double[] {-2.6, 5.8}, within(0.06));
    }

    @Test
    void thePackTellsItsUsersWhereItComesFrom() {
        assertThat(transcript.of("radiation models dusty-sunshine@dry-basin").out())
                .contains("An example, not a publication", "An imaginary dry basin");
    }

    @Test
    void thePackAppliesTheCalibration() throws Exception {
        double[] fitted = transcript.of("calibrate", "dusty-sunshine").numbers("value");
        Run explicit = shell.run("radiation estimate synthetic-neighbour.csv --config formulas.toml"
                + " --global 'dusty-sunshine(a=%s,b=%s,c=%s)'".formatted(fitted[0], fitted[1], fitted[2]));
        Run packed = transcript.of("estimate", "--config pack.toml");

        assertThat(packed.texts("global_source")).containsOnly("dusty-sunshine@dry-basin");
        assertThat(packed.numbers("global_mj")).containsExactly(explicit.numbers("global_mj"), within(0.0011));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--plugins packs", "--plugins dry-basin.jar"})
    void thePackGivesTheSameFromAFolderAndFromAJar(String option) {
        assertThat(transcript.of("estimate", option).out())
                .isEqualTo(transcript.of("estimate", "--config pack.toml").out());
    }
}
