package org.radiation.models.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.SUNSHINE_H;
import static org.radiation.api.Variable.TMAX_C;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radiation.api.Day;
import org.radiation.api.Series;
import org.radiation.api.Sourcing;

/** Jakhrani, Othman, Rigit and Samo (2011), Model for Estimation of Global Solar Radiation in Sarawak, Malaysia. */
class SarawakPaperTest {
    private static final String SITE = "jakhrani-reconstructed-site"
            + "(temperature_c=%s,wind_ms=%s,cloud_okta=%s,rainfall=%s,vegetation=%s,pollution=%s)";

    /** The paper gives 0.24, but not the scores: these describe a calm, cloudy rain forest. */
    @Test
    void aDescriptionOfSarawakGivesThePublishedConstant() {
        NamedModel described = NamedModel.find(SITE.formatted(27, 1.5, 7, 5, 5, 4));
        Day day = ReferenceDay.withSunshineFraction(0.45);
        assertThat(locationConstant(described)).isCloseTo(0.24, within(1e-12));
        assertThat(described.globalMj(day))
                .isCloseTo(NamedModel.find("jakhrani-reconstructed").globalMj(day), within(1e-9));
    }

    /** The last number is the sum of the scores in table 1. */
    @ParameterizedTest
    @CsvSource({
        "1, 0, 1, 1, 1, 1, 6",
        "9.9, 1.9, 1.4, 1, 1, 1, 6",
        "10, 2, 1.6, 1, 1, 1, 9",
        "35, 5, 2, 2, 1, 3, 15",
        "25, 8, 4, 3, 2, 3, 19",
        "50, 8.1, 8, 5, 5, 5, 33"
    })
    void theConstantIsSixOverTheSumOfTheScores(
            double temperatureC,
            double windMs,
            double cloudOkta,
            int rainfall,
            int vegetation,
            int pollution,
            int sum) {
        NamedModel described =
                NamedModel.find(SITE.formatted(temperatureC, windMs, cloudOkta, rainfall, vegetation, pollution));
        assertThat(locationConstant(described)).isCloseTo(6.0 / sum, within(1e-12));
    }

    /** Check value calculated independently from the formula: 0.24 + 32 / 85 * 0.45. */
    @ParameterizedTest
    @ValueSource(strings = {"jakhrani-reconstructed", "jakhrani-reconstructed-site"})
    void theReconstructionIsMarkedAsOne(String name) {
        double sunshineH = 0.45 * ReferenceDay.of(ReferenceDay.weather()).dayLengthH();
        Series weather = ReferenceDay.weather()
                .with(SUNSHINE_H, 0, sunshineH, 0)
                .with(TMAX_C, 32, 32, 32)
                .with(RH_PCT, 85, 85, 85);
        NamedModel model = NamedModel.find(name);
        assertThat(model.clearnessIndex(ReferenceDay.of(weather))).isCloseTo(0.4094, within(0.00005));
        assertThat(model.model().info().provenance().sourcing()).isEqualTo(Sourcing.RECONSTRUCTED);
    }

    @Test
    void sayighsHumidityFactorMustComeFromTheUser() {
        assertThat(NamedModel.find("sayigh-universal").model().info().coefficients())
                .singleElement()
                .matches(psi -> psi.name().equals("psi") && !psi.hasDefault());
    }

    private static double locationConstant(NamedModel described) {
        return described.model().info().derivedValues(described.coefficients(1)).get("a");
    }
}
