package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The zip, as someone who has nothing else would use it. */
@EndToEnd
@Isolated("It puts a pack into the installation that the others share")
class DistributionIT {
    private Shell shell;

    @BeforeEach
    void openShell(Installation installation, @TempDir Path folder) {
        shell = installation.shellIn(folder);
    }

    /** FAO-56, Example 10: Rio de Janeiro in May. */
    @Test
    void estimatesFromSunshine() throws Exception {
        Files.writeString(shell.folder().resolve("rio.csv"), "date,sunshine_h\n2021-05-15,7.1\n");

        Run run = shell.run("radiation estimate rio.csv --lat -22.9 --global angstrom-prescott");

        assertThat(run.numbers("extraterrestrial_mj")[0]).isCloseTo(25.1, within(0.05));
        assertThat(run.numbers("global_mj")[0]).isCloseTo(14.5, within(0.05));
        assertThat(run.err()).doesNotContainIgnoringCase("warning");
    }

    @ParameterizedTest
    @ValueSource(strings = {"brunei.csv", "paraiba.csv", "quetta.csv"})
    void estimatesEachExampleWithoutOptions(String example) throws Exception {
        Run run = shell.run("radiation estimate \"$RADIATION_HOME\"/examples/" + example);

        assertThat(run.numbers("beam_mj")).hasSize(12).doesNotContain(Double.NaN);
    }

    @Test
    void loadsWhatIsInItsPluginsFolder() throws Exception {
        Path pack = Files.copy(
                Checkout.EXAMPLES.resolve("region/formulas.toml"), shell.home().resolve("plugins/formulas.toml"));
        try {
            assertThat(shell.run("radiation models").texts("id")).contains("dusty-sunshine");
        } finally {
            Files.delete(pack);
        }
    }

    @Test
    void knowsItsVersion() throws Exception {
        assertThat(shell.run("radiation --version").out()).isEqualTo("radiation " + Installation.VERSION + "\n");
    }

    @Test
    void hasTheCompletionScriptOfThisVersion() throws Exception {
        assertThat(shell.home().resolve("completion/radiation.bash"))
                .content()
                .contains("--plugins")
                .isEqualTo(shell.run("radiation completion").out());
    }

    @Test
    void hasAWindowsLauncherWithWindowsLineEnds() {
        assertThat(shell.home().resolve("bin/radiation.cmd"))
                .content()
                .contains("org.radiation.cli.Main")
                .doesNotContainPattern("(?<!\r)\n");
    }

    @Test
    void hasTheLicence() {
        assertThat(shell.home().resolve("LICENSE")).hasSameTextualContentAs(Checkout.ROOT.resolve("LICENSE"));
    }
}
