package org.example.farm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.name.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Timeline;
import org.radiation.api.Variable;
import org.radiation.core.Chain;

/** Expected values are those of FAO-56, Example 10: 7.1 h of sunshine at Rio de Janeiro in May give 14.5 MJ/m2. */
class FarmModuleTest {
    private static final Series RIO = Series.of(Site.atLatitude(-22.9), Timeline.days(LocalDate.of(2021, 5, 15), 1))
            .with(Variable.SUNSHINE_H, 7.1);
    private static final Path SHIPPED = Path.of("farm.toml");
    private static final Horizon HALF_SHADED = month -> 0.5;

    @TempDir
    Path folder;

    @Test
    void theApplicationsModelGetsItsDependency() {
        assertThat(report(SHIPPED)).containsExactly("2021-05-15: 7.2 MJ/m2 by shaded-sunshine");
    }

    @Test
    void changingTheFileChangesTheModel() throws IOException {
        Path changed = edited("chain = \"valley\"", "chain = \"open-field\"");

        assertThat(report(changed)).containsExactly("2021-05-15: 14.5 MJ/m2 by angstrom-prescott");
    }

    @Test
    void everyChainOfTheFileIsBoundByItsName() {
        Chain openField = start(SHIPPED).getInstance(Key.get(Chain.class, Names.named("open-field")));

        assertThat(openField.estimate(RIO).globalMj().get(0)).isCloseTo(14.5, within(0.05));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chain = "valley"   | chain = "vale"         | 2 | chain                    | no chain 'vale'
            shaded-sunshine    | shady-sunshine         | 5 | chains.valley.global     | shaded-sunshine
            global =           | globl =                | 5 | chains.valley.globl      | unknown key
            angstrom-prescott  | angstrom-prescott(z=1) | 8 | chains.open-field.global | no coefficient 'z'
            """)
    void aWrongConfigurationFailsAtStartUp(String right, String wrong, int line, String key, String reason)
            throws IOException {
        Path mistaken = edited(right, wrong);

        assertThatThrownBy(() -> start(mistaken))
                .isInstanceOf(CreationException.class)
                .hasMessageContainingAll(mistaken.toString(), "line " + line, key, reason);
    }

    private Path edited(String from, String to) throws IOException {
        return Files.writeString(
                folder.resolve("edited.toml"), Files.readString(SHIPPED).replace(from, to));
    }

    private static Injector start(Path configuration) {
        return Guice.createInjector(new FarmModule(configuration, HALF_SHADED));
    }

    private static List<String> report(Path configuration) {
        return start(configuration).getInstance(SunlightReport.class).lines(RIO);
    }
}
