package org.radiation.models.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radiation.api.Variable.CLOUD_OKTA;
import static org.radiation.api.Variable.PRECIP_MM;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMIN_C;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radiation.api.Day;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Variable;

/** What models do without neighbours or optional inputs, and where they are undefined. */
class IncompleteInputsTest {
    private static final double NONE = Double.NaN;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bristow-campbell",
                "bristow-campbell-scaled",
                "donatelli-campbell",
                "weiss",
                "liu-scott",
                "mccaskill",
                "mccaskill-fourier",
                "thornton-running"
            })
    void unknownNeighboursCountAsDryDaysLikeThisOne(String name) {
        Series weather = ReferenceDay.weather();
        Series alone = weather.with(TMIN_C, NONE, 10, NONE)
                .with(TMAX_C, NONE, 22, NONE)
                .with(PRECIP_MM, NONE, 0, NONE);
        NamedModel model = NamedModel.find(name);
        assertThat(model.globalMj(ReferenceDay.of(alone)))
                .isCloseTo(model.globalMj(ReferenceDay.of(weather)), within(1e-9));
    }

    @Test
    void aWarmFrontOvernightGivesNoRangeRatherThanANegativeOne() {
        Series weather = ReferenceDay.weather().with(TMIN_C, 10, 10, 15).with(TMAX_C, 22, 11, 22);
        assertThat(NamedModel.find("bristow-campbell").globalMj(ReferenceDay.of(weather)))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"kasten-czeplak", "thornton-running", "yang-hybrid"})
    void anUnknownElevationIsSeaLevel(String name) {
        Series weather = ReferenceDay.weather().with(CLOUD_OKTA, 4, 4, 4);
        Site site = Site.atLatitude(40);
        NamedModel model = NamedModel.find(name);
        assertThat(model.globalMj(ReferenceDay.of(weather.withSite(site))))
                .isEqualTo(model.globalMj(ReferenceDay.of(weather.withSite(site.withElevationM(0)))))
                .isLessThan(model.globalMj(ReferenceDay.of(weather)));
    }

    /** The last number is the estimate with the input over that without, calculated independently from the formula. */
    @ParameterizedTest(name = "{0} with {1}")
    @CsvSource({
        "reddy-1971, wet_day_fraction, 0.5, 0.9",
        "ojosu-komolafe, rh_max_pct, 80, 0.9711",
        "thornton-running, precip_mm, 0.1, 0.75",
        "thornton-running, vapour_pressure_kpa, 0.5, 1.0613"
    })
    void anInputThatIsGivenIsUsed(String name, String column, double value, double expectedRatio) {
        Series without = ReferenceDay.weather();
        Series with = without.with(Variable.of(column), value, value, value);
        NamedModel model = NamedModel.find(name);
        assertThat(model.globalMj(ReferenceDay.of(with)) / model.globalMj(ReferenceDay.of(without)))
                .isCloseTo(expectedRatio, within(0.0001));
    }

    @ParameterizedTest(name = "{0} at {1} deg with {2} = {3}")
    @CsvSource({
        "newland, 40, sunshine_h, 0",
        "ampratwum-dorvlo, 40, sunshine_h, 0",
        "hay-1979, -78, sunshine_h, 0",
        "mahmood-hubbard, -30, tmax_c, 22",
        "mahmood-hubbard, 70, tmax_c, 22",
        "hassan-2016, 40, tmean_c, -1",
        "ojosu-komolafe, 40, tmax_c, 0",
        "sabbagh-1977, 40, tmax_c, 0",
        "sayigh-universal, 40, tmax_c, -0.01"
    })
    void anUndefinedResultIsNaNAndOutsideADeclaredRange(String name, double latitudeDeg, String column, double value) {
        Day day = ReferenceDay.of(ReferenceDay.weather()
                .withSite(Site.atLatitude(latitudeDeg))
                .with(Variable.of(column), value, value, value));
        NamedModel model = NamedModel.find(name);
        assertThat(day.extraterrestrialMj()).isPositive();
        assertThat(model.globalMj(day)).isNaN();
        assertThat(model.model().info().provenance().ranges()).anyMatch(range -> range.excludes(day));
    }
}
