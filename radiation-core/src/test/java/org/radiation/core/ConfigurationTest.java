package org.radiation.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radiation.api.ConfigurationException;
import org.radiation.api.Series;
import org.radiation.api.Variable;
import org.radiation.geometry.Convention;
import org.radiation.geometry.Geometry;

class ConfigurationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "format = 2 | line 1, key format: this release reads format 1",
                "chian = 'x' | line 1, key chian: unknown key. Did you mean chain",
                "chain = 'nowhere' | line 1, key chain: There is no chain 'nowhere'",
                "[chains.a];global = ['angstrom'] | line 2, key chains.a.global: There is no model 'angstrom'",
                "[chains.a];;geometry = 'copper' | line 3, key chains.a.geometry: 'copper' is not one of",
                "[sets.a];model = 'angstrom-prescott';coefficients = { a = '0.2' } | line 3, key sets.a.coefficients.a: expected numbers",
                "[sets.a];model = 'angstrom-prescott';coefficients = { a = [1, 2] } | or twelve",
                "[sets.a];model = 'angstrom-prescott';coefficients = { a = nan } | finite",
                "[sets.a];model = 'angstrom-prescott';coefficients = { k = 1 } | has no coefficient 'k'",
                "[sets.a];coefficients = { a = 1 } | the key `model` is missing",
                "[models.rietveld];kind = 'global';formula = 's' | Duplicate model id 'rietveld'",
                "chain = | line 1, column"
            })
    void aMistakeFailsAtStartUpWithItsKeyAndLine(String toml, String explanation) {
        assertThatThrownBy(() -> Records.configured(toml.replace(';', '\n')))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("test.toml", explanation);
    }

    @Test
    void laterFilesChangeOnlyWhatTheyName() {
        Registry registry = Registry.load(new RadiationModule()
                .withConfiguration("one", "chain = 'g'\n[chains.g]\nglobal = ['rietveld']\ngeometry = 'cooper'")
                .withConfiguration("two", "chain = 'd'\n[chains.d]\ndiffuse = ['spitters']"));
        assertThat(registry.chain()).hasToString("global rietveld; diffuse spitters");
        assertThat(registry.chain().geometry()).isEqualTo(Geometry.of(Convention.COOPER));
    }

    @Test
    void aUsersSetReplacesAnInstalledOneOfItsName() {
        Registry registry =
                Records.configured("[sets.quetta]\nmodel = 'angstrom-prescott'\ncoefficients = { a = 0.4 }");
        assertThat(registry.model("angstrom-prescott@quetta").coefficients(1).toMap())
                .containsEntry("a", 0.4)
                .containsEntry("b", 0.5);
    }

    @Test
    void eachStationCanHaveItsOwnCalibration() {
        Series dull = Records.synthetic(45, 400, 0.1, 0.5, 1);
        Calibrator calibrator = Records.REGISTRY.calibrator().withModel("angstrom-prescott");
        Chain chain = Records.configured(new CalibrationFile("net")
                        .add("a \"dull\" one", calibrator.calibrate(dull))
                        .add("bright", calibrator.calibrate(Records.synthetic(45, 400, 0.3, 0.5, 2)))
                        .toToml())
                .chain();
        Function<String, Double> overcast = station -> {
            Estimate estimate = chain.estimate(Records.days(45, "2021-06-01", 1)
                    .withSite(dull.site().withStation(station))
                    .with(Variable.SUNSHINE_H, 0));
            return estimate.globalMj().get(0) / estimate.sun().at(0).extraterrestrialMj();
        };
        assertThat(overcast.apply("a \"dull\" one")).isCloseTo(0.1, within(0.02));
        assertThat(overcast.apply("bright")).isCloseTo(0.3, within(0.02));
    }

    @Test
    void anOversizedOrAbsurdFileIsRefused(@TempDir Path folder) throws IOException {
        Path big = Files.writeString(folder.resolve("big.toml"), "#".repeat((10 << 20) + 1));
        assertThatThrownBy(() -> Registry.load(new RadiationModule().withConfiguration(big)))
                .hasMessageContaining("10 MB");
        assertThatThrownBy(() -> Records.configured("a = " + "[".repeat(50_000)))
                .isInstanceOf(ConfigurationException.class);
    }
}
