package org.radiation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.radiation.api.ConfigurationException;

class CoordinatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"-6.725", "−6,725", "6.725 S", "S 6.725", "6°43'30\"S", "6º 43.5′ Sul", "-06:43:30", "6 43 30 s"
            })
    void readsALatitude(String text) {
        assertThat(Coordinates.parseLatitude(text)).isCloseTo(-6.725, within(1e-12));
    }

    @Test
    void keepsTheSignOfLessThanOneDegree() {
        assertThat(Coordinates.parseLongitude("-0:30")).isEqualTo(-0.5);
        assertThat(Coordinates.parseLongitude("0°30'E")).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "91", "NaN", "6°73'", "6.5 30", "6 W", "N 6 S", "1e99"})
    void refusesWhatIsNoLatitude(String text) {
        assertThatThrownBy(() -> Coordinates.parseLatitude(text)).isInstanceOf(ConfigurationException.class);
    }

    @Test
    void refusesTheLetterThatIsEastInGermanAndWestInSpanish() {
        assertThatThrownBy(() -> Coordinates.parseLongitude("3°42'O")).hasMessageContaining("longitude");
    }
}
