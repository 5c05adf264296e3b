package org.radiation.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radiation.api.Site;
import org.radiation.api.Timeline;

class GeometryTest {
    private static final Geometry FAO = Geometry.standard();
    private static final Geometry COOPER = Geometry.of(Convention.COOPER);

    @ParameterizedTest(name = "FAO-56 example {0}")
    @CsvSource({"8, -20, 2021-09-03, 32.2, 11.7", "10, -22.9, 2021-05-15, 25.1, 10.9"})
    void reproducesFao56(int example, double latitude, LocalDate date, double h0, double dayLength) {
        SunDay sun = FAO.day(latitude, date);
        assertThat(sun.extraterrestrialMj()).isCloseTo(h0, within(0.05));
        assertThat(sun.dayLengthH()).isCloseTo(dayLength, within(0.05));
    }

    @Test
    void reproducesTheAnglesOfFao56Example8AndTheRadiationOfExample15() {
        SunDay sun = FAO.day(-20, LocalDate.of(2021, 9, 3));
        assertThat(Math.toRadians(sun.declinationDeg())).isCloseTo(0.120, within(0.0005));
        assertThat(Math.toRadians(sun.sunsetHourAngleDeg())).isCloseTo(1.527, within(0.0005));
        assertThat(FAO.day(45 + 43 / 60.0, LocalDate.of(2021, 7, 15)).extraterrestrialMj())
                .isCloseTo(40.6, within(0.05));
    }

    @Test
    void reproducesDuffieAndBeckmanExample1101() {
        assertThat(COOPER.day(43, LocalDate.of(2021, 4, 15)).extraterrestrialMj())
                .isCloseTo(33.8, within(0.05));
    }

    @Test
    void kleinsDaysReproduceDuffieAndBeckmanExample2191() {
        double[] madison = {13.37, 18.81, 26.03, 33.78, 39.42, 41.78, 40.56, 35.92, 28.80, 20.90, 14.62, 11.91};
        SunTable table = COOPER.withMonthMean(MonthMean.KLEIN).table(Site.atLatitude(43), Timeline.longTermMonths());
        assertThat(table.extraterrestrialMj().toArray()).containsExactly(madison, within(0.01));
    }

    /** Expected values: the FAO-56 equations, evaluated independently. */
    @ParameterizedTest
    @CsvSource({
        "78, 2021-12-21, 0, 0",
        "78, 2021-06-21, 44.442, 24",
        "90, 2021-06-21, 45.435, 24",
        "-90, 2021-06-21, 0, 0",
        "52, 2021-06-21, 41.695, 16.493"
    })
    void holdsFromPoleToPole(double latitude, LocalDate date, double h0, double dayLength) {
        SunDay sun = FAO.day(latitude, date);
        assertThat(sun.extraterrestrialMj()).isCloseTo(h0, within(0.002));
        assertThat(sun.dayLengthH()).isCloseTo(dayLength, within(0.002));
    }

    /** The obliquity is 23.44 degrees, and the sun is 0.9833 astronomical units away at perihelion. */
    @Test
    void spencerMatchesTheAlmanacAtSolsticeAndPerihelion() {
        Geometry spencer = Geometry.of(Convention.SPENCER);
        assertThat(spencer.day(0, LocalDate.of(2021, 6, 21)).declinationDeg()).isCloseTo(23.44, within(0.03));
        assertThat(spencer.day(0, LocalDate.of(2021, 1, 3)).normalIrradianceWm2())
                .isCloseTo(1367 / (0.9833 * 0.9833), within(1.5));
    }

    @Test
    void aLeapFebruaryIsTheMeanOfItsTwentyNineDays() {
        double sum = Arrays.stream(FAO.table(Site.atLatitude(52), Timeline.days(LocalDate.of(2020, 2, 1), 29))
                        .extraterrestrialMj()
                        .toArray())
                .sum();
        assertThat(FAO.month(52, YearMonth.of(2020, 2)).extraterrestrialMj()).isCloseTo(sum / 29, within(1e-9));
    }

    @Test
    void aTableAgreesWithSingleDaysAcrossLeapYears() {
        Timeline days = Timeline.days(LocalDate.of(1899, 6, 1), 2500);
        SunTable table = FAO.table(Site.atLatitude(-33), days);
        for (int row = 0; row < days.size(); row++) {
            assertThat(table.at(row)).usingRecursiveComparison().isEqualTo(FAO.day(-33, days.date(row)));
        }
    }

    @Test
    void refusesImpossibleSettings() {
        assertThatThrownBy(() -> FAO.day(Double.NaN, LocalDate.EPOCH)).hasMessageContaining("latitude");
        assertThatThrownBy(() -> FAO.withSolarConstantWm2(4.92)).hasMessageContaining("W/m2");
    }
}
