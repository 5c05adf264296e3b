package org.radiation.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radiation.api.Column;
import org.radiation.api.DataException;
import org.radiation.api.Site;
import org.radiation.api.Timeline;

class BestSlopesTest {
    private static final TiltedPlane PLANE = TiltedPlane.ofSlopeDeg(0);

    private static Horizontal years(double latitudeDeg, int count) {
        Timeline days = Timeline.days(LocalDate.of(2021, 1, 1), 365 * count);
        return Horizontal.steady(Horizontal.COOPER.table(Site.atLatitude(latitudeDeg), days), 0.55, 0.4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {52.3, -33.7})
    void pointsAtTheNoonSunWhenAllIsBeamAtAnEquinox(double latitudeDeg) {
        // Cooper's declination is 0 on day 81, so the beam on the plane goes as cos(latitude - slope).
        Horizontal beam = Horizontal.oneDay(Site.atLatitude(latitudeDeg), "2021-03-22", 15, 0);
        BestSlopes best = PLANE.withAlbedo(0).bestSlopes(beam);
        assertThat(best.slopeDeg()).isEqualTo(Math.abs(latitudeDeg));
        assertThat(best.meanMj()).isCloseTo(15 / Math.cos(Math.toRadians(latitudeDeg)), within(1e-9));
        assertThat(best.slopeDeg(Month.MARCH)).isEqualTo(best.slopeDeg());
        assertThat(best.slopeDeg(Month.APRIL)).isNaN();
    }

    @ParameterizedTest
    @EnumSource
    void isNotBeatenByAnyOtherSlope(TiltModel model) {
        Horizontal radiation = years(48, 1);
        BestSlopes best = PLANE.withModel(model).withAzimuthDeg(150).bestSlopes(radiation);
        assertThat(mean(best.tiltedMj(), 365)).isCloseTo(best.meanMj(), within(1e-9));
        assertThat(mean(best.monthlyTiltedMj(), 31)).isCloseTo(best.meanMj(Month.JANUARY), within(1e-9));
        assertThat(best.monthlySlopeDeg().get(31)).isEqualTo(best.slopeDeg(Month.FEBRUARY));
        for (int tenths = 0; tenths <= 900; tenths += 3) {
            Column other = TiltedPlane.ofSlopeDeg(tenths / 10.0)
                    .withModel(model)
                    .withAzimuthDeg(150)
                    .tiltedMj(radiation);
            assertThat(mean(other, 365)).isLessThanOrEqualTo(best.meanMj() + 1e-9);
            assertThat(mean(other, 31)).isLessThanOrEqualTo(best.meanMj(Month.JANUARY) + 1e-9);
        }
    }

    private static double mean(Column column, int firstRows) {
        return Arrays.stream(column.toArray(), 0, firstRows).sum() / firstRows;
    }

    @Test
    void isNotBiasedByMissingWinters() {
        Horizontal whole = years(48, 3);
        BestSlopes gappy = PLANE.bestSlopes(whole.without(row -> row >= 365 && (row % 365 < 90 || row % 365 >= 304)));
        assertThat(gappy.slopeDeg()).isEqualTo(PLANE.bestSlopes(whole).slopeDeg());
        assertThat(gappy.meanMj()).isCloseTo(PLANE.bestSlopes(whole).meanMj(), within(1e-9));
        assertThat(gappy.monthlyTiltedMj().has(365)).isFalse();
    }

    @Test
    void liesFlatInPolarNight() {
        BestSlopes best = PLANE.bestSlopes(years(85, 1));
        assertThat(best.slopeDeg(Month.DECEMBER)).isZero();
        assertThat(best.meanMj(Month.DECEMBER)).isZero();
    }

    @Test
    void refusesARecordWithoutValues() {
        assertThatThrownBy(() -> PLANE.bestSlopes(years(48, 1).without(row -> true)))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("no row has both");
    }
}
