package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example plugin's jar, which the build has just made from the packaged artifacts. */
@EndToEnd
class PluginGuideIT {
    private static Shell shell;
    private static Guide.Transcript transcript;

    @BeforeAll
    static void followTheGuide(Installation installation, @TempDir Path examples) throws Exception {
        installation.shellIn(examples).copy(Checkout.EXAMPLES, "paraiba.csv");
        shell = installation.shellIn(examples.resolve("plugin"));
        shell.copy(Path.of("target/examples/plugin"), "station.csv", "target/haze-plugin.jar");
        transcript = new Guide("guide-plugin.md").follow(shell);
    }

    /** The first row is FAO-56's Example 10, where H0 is 25.1 MJ/m2 and N is 10.9 h; the rest is the formulas by hand. */
    @Test
    void itsModelsGetTheirOwnVariable() {
        Run run = transcript.of("estimate", "--plugins");
        double clearness = (0.25 + 0.55 * 7.1 / 10.9) * Math.exp(-0.2 * 0.4);

        assertThat(run.numbers("global_mj")[0]).isCloseTo(25.1 * clearness, within(0.03));
        assertThat(run.numbers("diffuse_mj")[0])
                .isCloseTo(25.1 * clearness * (0.95 - 1.1 * clearness + 0.1 * 0.4), within(0.03));
    }

    @Test
    void aMissingOrImpossibleValueOfItsVariableFallsToItsSet() {
        Run run = transcript.of("estimate", "--plugins");

        assertThat(run.texts("global_source"))
                .containsExactly(
                        "hazy-sunshine",
                        "hazy-sunshine",
                        "angstrom-prescott@hazy-coast",
                        "angstrom-prescott@hazy-coast");
        assertThat(run.texts("flags").get(3)).contains("aerosol_depth:");
        assertThat(run.numbers("global_mj")[2] / run.numbers("extraterrestrial_mj")[2])
                .isCloseTo(0.22 + 0.48 * 3.2 / run.numbers("daylength_h")[2], within(1e-4));
    }

    /** The built-in fitter solves the normal equations, so it is an independent calculation of the same minimum. */
    @Test
    void itsFitterCalibratesABuiltInModel() throws Exception {
        Run direct = shell.run("radiation calibrate ../paraiba.csv --model angstrom-prescott --fitter least-squares");

        assertThat(transcript.of("--fitter compass-search").numbers("value"))
                .hasSize(2)
                .containsExactly(direct.numbers("value"), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--class-path", "--module-path"})
    void everythingInItWorksOnEitherPath(String path) throws Exception {
        String java = transcript.of(path).command().replaceFirst(" models\\b.*", "");

        assertThat(transcript.of(path).out()).contains("hazy-sunshine", "haze-plugin.jar");
        for (Run fromFolder :
                List.of(transcript.of("estimate", "--plugins"), transcript.of("calibrate", "--plugins"))) {
            String command = java + fromFolder.command().replaceAll("^radiation|--plugins target", "");
            assertThat(shell.run(command).out()).isEqualTo(fromFolder.out());
        }
    }
}
