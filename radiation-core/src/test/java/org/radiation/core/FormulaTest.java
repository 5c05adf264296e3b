package org.radiation.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radiation.api.ConfigurationException;
import org.radiation.api.Series;
import org.radiation.api.Variable;

class FormulaTest {
    private static final Series DAY =
            Records.days(0, "2021-03-21", 1).with(Variable.SUNSHINE_H, 6).with(Variable.of("dust"), 0.3);

    private static Registry withFormula(String formula, String more) {
        return Records.configured("[models.mine]\nkind = 'global'\nformula = '" + formula + "'\n" + more);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10 + -2^2 | 6",
                "2^3^2 / 100 | 5.12",
                "1/2 | 0.5",
                "2^-1 | 0.5",
                "8 - 3 - 2 | 3",
                "8 / 4 / 2 | 1",
                "1e-1 + .5 | 0.6",
                "s * daylength_h | 6",
                "max(1, min(5, dust * 10)) | 3",
                "log(exp(2)) + log10(100) | 4",
                "cos(radians(latitude + 60)) | 0.5"
            })
    void followsTheRulesOfMathematics(String formula, double expected) {
        Chain chain =
                withFormula(formula, "output = 'H'\ninputs = ['dust']").chain().withGlobal("mine");
        assertThat(chain.estimate(DAY).globalMj().get(0)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0.2 + sunshin_h | unknown name 'sunshin_h' at position 7. Did you mean sunshine_h",
                "2 s | unexpected 's' at position 3",
                "(1 + 2 | expected ')' at position 7",
                "s ** 2 | Write ^",
                "Runtime(1) | unknown function 'Runtime'",
                "cos(latitude) | takes radians",
                "kt | gives away the answer"
            })
    void aMistakeNamesTheModelTheLineAndThePosition(String formula, String explanation) {
        assertThatThrownBy(() -> withFormula(formula, ""))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContainingAll("test.toml, line 3, key models.mine.formula", explanation);
    }

    @Test
    void limitsAreRefusedAtOnce() {
        assertThatThrownBy(() -> withFormula("(".repeat(51) + "1" + ")".repeat(51), ""))
                .hasMessageContaining("50 levels");
        assertThatThrownBy(() -> withFormula("1+".repeat(1000) + "1", "")).hasMessageContaining("2000");
        assertThat(withFormula("(".repeat(50) + "1" + ")".repeat(50), "")
                        .model("mine")
                        .name())
                .isEqualTo("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "a + b * s^2 / 3, true",
        "(a - s) * sqrt(s) - b, true",
        "a * s^b, false",
        "a * b, false",
        "a + s / b, false"
    })
    void linearityIsWorkedOut(String formula, boolean linear) {
        assertThat(withFormula(formula, "coefficients = { a = 1, b = 1 }")
                        .model("mine")
                        .info()
                        .isLinear())
                .isEqualTo(linear);
    }

    @Test
    void anUndefinedValuePassesTheRowOnWithAFlag() {
        Estimate estimate = withFormula("1 / (s - 0.5) / 0", "")
                .chain()
                .withGlobal("mine,angstrom-prescott")
                .estimate(DAY);
        assertThat(estimate.source(Target.GLOBAL, 0)).isEqualTo("angstrom-prescott");
        assertThat(estimate.flags(0)).containsExactly("mine:undefined");
    }

    @Test
    void aCalibratedFormulaTravelsWithItsDefinition() {
        Series site = Records.synthetic(45, 800, 0.2, 0.6, 1);
        Calibration fit = withFormula(
                        "a + b * s^c", "coefficients = { a = 0.3, b = 0.4, c = { start = 0.8, min = 0.1 } }")
                .calibrator()
                .withModel("mine")
                .calibrate(site);
        String citation = "\"Quoted\" \\ and\nbroken = 1";
        NamedModel saved = Records.configured(new CalibrationFile("pack")
                        .citation(citation)
                        .validFor("latitude", 40, 50)
                        .add(fit)
                        .toToml())
                .model("mine@pack");
        assertThat(saved.coefficients(1).get(2)).isCloseTo(1, within(0.08));
        assertThat(saved.provenance().citation()).isEqualTo(citation);
        assertThat(saved.provenance().ranges()).singleElement().hasToString("40 <= latitude <= 50");
    }
}
