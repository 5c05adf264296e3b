package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bad plugin is named, the sound one beside it keeps working, and no wrong number goes out without a flag. */
@EndToEnd
@Execution(ExecutionMode.CONCURRENT)
class BadPluginsIT {
    private static final String ESTIMATE = "radiation estimate station.csv --plugins plugins";
    private static final String ON_DULL_DAYS = "if (day.get(Variable.SUNSHINE_H) < 2) ";

    private Shell shell;

    @BeforeEach
    void installASoundPlugin(Installation installation, @TempDir Path folder) throws IOException {
        shell = installation.shellIn(folder);
        Files.writeString(folder.resolve("station.csv"), """
                latitude,date,sunshine_h
                45,2021-06-01,9
                45,2021-06-02,1
                45,2021-06-03,12
                """);
        // Its name sorts after the bad jar's, so it is found only if the search carries on.
        new PluginJar("Sound", "sound").install(shell, "sound.jar");
    }

    @Test
    void anIdThatTwoJarsClaimIsRefused() throws Exception {
        new PluginJar("First", "twin").install(shell, "first.jar");
        new PluginJar("Second", "twin").install(shell, "second.jar");

        assertWarnsAndCarriesOn("Duplicate", "'twin'", "first.jar", "second.jar");
        assertRefused("twin", "first.jar", "second.jar");
    }

    @Test
    void aPluginCannotTakeThePlaceOfABuiltInModel() throws Exception {
        new PluginJar("Usurper", "angstrom-prescott").install(shell, "bad.jar");

        assertRefused("angstrom-prescott", "bad.jar", "radiation-models-global.jar");
        assertWarnsAndCarriesOn("Duplicate", "bad.jar");
        Run auto = shell.run(ESTIMATE);
        assertThat(auto.numbers("global_mj")).doesNotContain(Double.NaN);
        assertThat(auto.texts("global_source")).noneMatch(source -> source.startsWith("angstrom-prescott"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Absent", "AbsentBase"})
    void aMissingClassIsNamed(String missing) throws Exception {
        new PluginJar("Absent", "absent").without(missing).install(shell, "bad.jar");

        assertWarnsAndCarriesOn("bad.jar", missing, "could not be loaded");
    }

    @Test
    void aThrowingConstructorIsNamedWithItsReason() throws Exception {
        new PluginJar("Stubborn", "stubborn")
                .constructing("throw new IllegalStateException(\"no table of aerosols\");")
                .install(shell, "bad.jar");

        assertWarnsAndCarriesOn("Stubborn", "bad.jar", "no table of aerosols");
        assertRefused("stubborn", "stubborn");
    }

    @Test
    void aJarForANewerJavaIsNamed() throws Exception {
        new PluginJar("Modern", "modern").forNewerJava().install(shell, "bad.jar");

        assertWarnsAndCarriesOn("Modern", "bad.jar", "newer Java");
    }

    @Test
    void aFolderWhoseJarsRegisterNothingIsNamed() throws Exception {
        Path folder = Files.createDirectory(shell.folder().resolve("forgetful"));
        Files.copy(shell.home().resolve("lib/jspecify.jar"), folder.resolve("mine.jar"));

        assertOneLineHas(shell.run(ESTIMATE + " --plugins forgetful"), "forgetful adds nothing", "META-INF/services");
    }

    @Test
    void aJarThatWasCutShortIsNamed() throws Exception {
        Path jar = new PluginJar("Halved", "halved").install(shell, "bad.jar");
        byte[] whole = Files.readAllBytes(jar);
        Files.write(jar, Arrays.copyOf(whole, whole.length / 2));

        assertWarnsAndCarriesOn("bad.jar", "not a readable jar");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            throw new IllegalStateException("too dull");   | moody:failed    | too dull
            throw new NoClassDefFoundError("DullSkies");   | moody:failed    | DullSkies
            return Double.NaN;                             | moody:undefined | has no value
            return Double.POSITIVE_INFINITY;               | moody:undefined | has no value
            """)
    void aRowOnWhichAModelFailsIsFlaggedAndPassesOn(String statement, String flag, String reason) throws Exception {
        installMoody(statement);

        Run run = shell.run(ESTIMATE + " --global moody,sound");

        assertThat(run.texts("global_source")).containsExactly("moody", "sound", "moody");
        assertFlagsOnlyTheDullDay(run, flag);
        assertHalfOfExtraterrestrial(run);
        assertOneLineHas(run, "Moody", "bad.jar", reason, "2021-06-02");
    }

    @Test
    void withNoOtherModelThatRowStaysEmpty() throws Exception {
        installMoody("return Double.NaN;");

        Run run = shell.run(ESTIMATE + " --global moody");

        assertFlagsOnlyTheDullDay(run, "moody:undefined");
        for (String column : List.of("global_mj", "diffuse_mj", "beam_mj")) {
            assertThat(run.texts(column)).extracting(String::isEmpty).containsExactly(false, true, false);
        }
    }

    @Test
    void anImpossibleResultIsClampedAndFlagged() throws Exception {
        installMoody("return 7;");

        Run run = shell.run(ESTIMATE + " --global moody");

        assertFlagsOnlyTheDullDay(run, "global_mj:clamped");
        assertThat(run.numbers("global_mj")[1]).isEqualTo(run.numbers("extraterrestrial_mj")[1]);
    }

    private void installMoody(String statement) throws IOException {
        new PluginJar("Moody", "moody").estimating(ON_DULL_DAYS + statement).install(shell, "bad.jar");
    }

    private void assertWarnsAndCarriesOn(String... words) throws Exception {
        Run run = shell.run(ESTIMATE + " --global sound --diffuse page-diffuse");

        assertOneLineHas(run, words);
        assertHalfOfExtraterrestrial(run);
        assertThat(run.texts("diffuse_source")).containsOnly("page-diffuse");
    }

    private void assertRefused(String id, String... words) throws Exception {
        Run run = shell.attempt(ESTIMATE + " --global " + id);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines().filter(line -> line.startsWith("Error")))
                .singleElement()
                .asString()
                .contains(words);
    }

    private static void assertOneLineHas(Run run, String... words) {
        assertThat(run.err().lines()).satisfiesOnlyOnce(line -> assertThat(line).contains(words));
    }

    private static void assertFlagsOnlyTheDullDay(Run run, String flag) {
        assertThat(run.texts("flags")).extracting(flags -> flags.contains(flag)).containsExactly(false, true, false);
    }

    private static void assertHalfOfExtraterrestrial(Run run) {
        double[] halfMj = Arrays.stream(run.numbers("extraterrestrial_mj"))
                .map(mj -> mj / 2)
                .toArray();
        assertThat(run.numbers("global_mj")).hasSize(3).containsExactly(halfMj, within(0.001));
    }
}
