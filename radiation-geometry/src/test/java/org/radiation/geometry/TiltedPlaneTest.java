package org.radiation.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.radiation.api.Column;
import org.radiation.api.ConfigurationException;
import org.radiation.api.DataException;
import org.radiation.api.Site;
import org.radiation.api.Timeline;

class TiltedPlaneTest {
    // Duffie and Beckman, example 2.19.1: Madison, 43 N, a slope of 60 degrees facing south.
    private static final double[] MADISON_MJ = {
        6.44, 9.89, 12.86, 16.05, 21.36, 23.04, 22.58, 20.33, 14.59, 10.48, 6.37, 5.74
    };
    private static final double[] MADISON_DIFFUSE_FRACTION = {
        0.409, 0.366, 0.435, 0.453, 0.390, 0.381, 0.376, 0.368, 0.423, 0.390, 0.458, 0.409
    };
    private static final double[] MADISON_ALBEDO = {0.7, 0.7, 0.4, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.4};

    private static double[] madison(TiltModel model) {
        Horizontal radiation = new Horizontal(
                Horizontal.COOPER.table(Site.atLatitude(43), Timeline.longTermMonths()),
                Column.of(MADISON_MJ),
                Column.generate(12, month -> MADISON_MJ[month] * MADISON_DIFFUSE_FRACTION[month]));
        return TiltedPlane.ofSlopeDeg(60)
                .withAlbedo(MADISON_ALBEDO)
                .withModel(model)
                .tiltedMj(radiation)
                .toArray();
    }

    @Test
    void reproducesThePublishedMadisonTable() {
        double[] published = {13.7, 17.2, 15.8, 14.7, 16.6, 16.5, 16.8, 17.5, 15.6, 15.2, 11.4, 12.7};
        assertThat(madison(TiltModel.ISOTROPIC)).containsExactly(published, within(0.06));
    }

    @Test
    void agreesAtMadisonWithASeparateCalculationFromThePapersFormulas() {
        double[] kleinTheilacker = {13.12, 16.66, 15.55, 14.87, 17.04, 17.08, 17.28, 17.82, 15.52, 14.70, 10.82, 12.15};
        double[] hay = {15.24, 18.81, 16.84, 15.08, 16.47, 16.13, 16.48, 17.72, 16.41, 16.51, 12.61, 14.27};
        assertThat(madison(TiltModel.KLEIN_THEILACKER)).containsExactly(kleinTheilacker, within(0.015));
        assertThat(madison(TiltModel.HAY)).containsExactly(hay, within(0.015));
    }

    @ParameterizedTest(name = "latitude {0} on {1}, slope {2}, azimuth {3}")
    @CsvSource({
        "43, 2021-01-17, 60, 135", "43, 2021-06-11, 90, 0", "43, 2021-06-11, 90, 20", "-35, 2021-06-11, 50, 300",
        "-35, 2021-12-10, 120, 170", "0, 2021-03-21, 45, 90", "10, 2021-07-01, 20, 180", "66, 2021-12-21, 90, 180",
        "80, 2021-06-21, 70, 10", "90, 2021-06-21, 90, 77", "-90, 2021-12-21, 30, 250", "30, 2021-04-01, 180, 0"
    })
    void agreesWithNumericalIntegration(double latitudeDeg, String date, double slopeDeg, double azimuthDeg) {
        SunTable table = Horizontal.COOPER.table(Site.atLatitude(latitudeDeg), Timeline.days(LocalDate.parse(date), 1));
        Horizontal radiation = Horizontal.steady(table, 0.6, 0.3);
        SunDay sun = table.at(0);
        double phi = toRadians(latitudeDeg);
        double delta = toRadians(sun.declinationDeg());
        double beta = toRadians(slopeDeg);
        double gamma = toRadians(azimuthDeg - 180);
        double season = sin(toRadians(sun.sunsetHourAngleDeg() - 60));
        double horizontal = 0;
        double tilted = 0;
        double kleinTheilacker = 0;
        int steps = 200_000;
        for (int i = 0; i < steps; i++) {
            double w = PI * ((2.0 * i + 1) / steps - 1);
            double cosZenith = sin(phi) * sin(delta) + cos(phi) * cos(delta) * cos(w);
            // Duffie and Beckman, equation 1.6.2.
            double cosTheta = sin(delta) * (sin(phi) * cos(beta) - cos(phi) * sin(beta) * cos(gamma))
                    + cos(delta) * cos(w) * (cos(phi) * cos(beta) + sin(phi) * sin(beta) * cos(gamma))
                    + cos(delta) * sin(beta) * sin(gamma) * sin(w);
            if (cosZenith > 0) {
                horizontal += cosZenith;
                tilted += Math.max(0, cosTheta);
                kleinTheilacker +=
                        (0.409 + 0.5016 * season - 0.3 + (0.6609 - 0.4767 * season) * cos(w)) * Math.max(0, cosTheta);
            }
        }
        double rb = tilted / horizontal;
        double sky = (1 + cos(beta)) / 2;
        double ground = 0.2 * (1 - sky);
        double anisotropy = 0.7 * 0.6;
        TiltedPlane plane = TiltedPlane.ofSlopeDeg(slopeDeg).withAzimuthDeg(azimuthDeg);
        ToDoubleFunction<TiltModel> ratio =
                model -> plane.withModel(model).tiltedMj(radiation).get(0)
                        / radiation.globalMj().get(0);

        assertThat(ratio.applyAsDouble(TiltModel.ISOTROPIC))
                .isCloseTo(0.7 * rb + 0.3 * sky + ground, withinPercentage(0.05));
        assertThat(ratio.applyAsDouble(TiltModel.HAY))
                .isCloseTo(
                        0.7 * rb + 0.3 * (anisotropy * rb + (1 - anisotropy) * sky) + ground, withinPercentage(0.05));
        if (sun.dayLengthH() > 8 && sun.dayLengthH() < 16) {
            assertThat(ratio.applyAsDouble(TiltModel.KLEIN_THEILACKER))
                    .isCloseTo(
                            kleinTheilacker / horizontal + 0.3 * sky + ground,
                            withinPercentage(slopeDeg < 45 ? 1 : 0.05));
        }
    }

    @ParameterizedTest
    @EnumSource
    void givesBackTheHorizontalAtASlopeOfZeroWithoutAStep(TiltModel model) {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            Horizontal radiation = Horizontal.random(random);
            double[] global = radiation.globalMj().toArray();
            assertThat(TiltedPlane.ofSlopeDeg(0)
                            .withModel(model)
                            .tiltedMj(radiation)
                            .toArray())
                    .containsExactly(global);
            assertThat(TiltedPlane.ofSlopeDeg(1e-7)
                            .withModel(model)
                            .tiltedMj(radiation)
                            .toArray())
                    .containsExactly(global, within(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource
    void neverGivesLessThanNothingOrMoreThanSunSkyAndGroundCouldSend(TiltModel model) {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            Horizontal radiation = Horizontal.random(random);
            Column tilted = TiltedPlane.ofSlopeDeg(random.nextDouble(180))
                    .withAzimuthDeg(random.nextDouble(360))
                    .withModel(model)
                    .tiltedMj(radiation);
            for (int row = 0; row < tilted.size(); row++) {
                SunDay sun = radiation.sun().at(row);
                double followingTheSunMj = sun.normalIrradianceWm2() * sun.dayLengthH() * 0.0036;
                assertThat(tilted.get(row))
                        .isBetween(0.0, followingTheSunMj + radiation.globalMj().get(row) + 1e-9);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void findsEveryDirectionAlikeAtThePole(TiltModel model) {
        Horizontal radiation = Horizontal.oneDay(Site.atLatitude(90), "2021-06-21", 30, 12);
        TiltedPlane wall = TiltedPlane.ofSlopeDeg(90).withModel(model);
        assertThat(wall.withAzimuthDeg(0).tiltedMj(radiation).get(0))
                .isCloseTo(wall.withAzimuthDeg(180).tiltedMj(radiation).get(0), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"40, 180", "0, 180", "-40, 0"})
    void facesTheEquatorByDefault(double latitudeDeg, double azimuthDeg) {
        Horizontal radiation = Horizontal.oneDay(Site.atLatitude(latitudeDeg), "2021-05-01", 12, 4);
        TiltedPlane plane = TiltedPlane.ofSlopeDeg(30);
        assertThat(plane.tiltedMj(radiation).get(0))
                .isEqualTo(plane.withAzimuthDeg(azimuthDeg).tiltedMj(radiation).get(0));
    }

    @Test
    void givesAMonthTheMeanOfItsDaysEvenAsPolarNightBegins() {
        Site site = Site.atLatitude(73);
        TiltedPlane plane = TiltedPlane.ofSlopeDeg(70);
        SunTable days = Geometry.standard().table(site, Timeline.days(LocalDate.of(2021, 11, 1), 30));
        SunTable month = Geometry.standard().table(site, Timeline.months(YearMonth.of(2021, 11), 1));
        double meanOfDays =
                Arrays.stream(plane.tiltedMj(Horizontal.steady(days, 0.4, 0.6)).toArray())
                                .sum()
                        / 30;
        assertThat(plane.tiltedMj(Horizontal.steady(month, 0.4, 0.6)).get(0))
                .isPositive()
                .isCloseTo(meanOfDays, within(1e-9));
    }

    @Test
    void leavesRowsWithoutValuesEmpty() {
        Site site = Site.atLatitude(40);
        TiltedPlane plane = TiltedPlane.ofSlopeDeg(30);
        assertThat(plane.tiltedMj(Horizontal.oneDay(site, "2021-05-01", Double.NaN, 4))
                        .count())
                .isZero();
        assertThat(plane.tiltedMj(Horizontal.oneDay(site, "2021-05-01", 12, Double.NaN))
                        .count())
                .isZero();
    }

    @Test
    void refusesImpossibleRadiation() {
        Horizontal radiation = Horizontal.oneDay(Site.atLatitude(40), "2021-05-01", 250, 4);
        assertThatThrownBy(() -> TiltedPlane.ofSlopeDeg(30).tiltedMj(radiation))
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll("2021-05-01", "MJ/m2");
    }

    @Test
    void refusesWrongSettingsWithARemedy() {
        TiltedPlane plane = TiltedPlane.ofSlopeDeg(30);
        assertRefused(() -> TiltedPlane.ofSlopeDeg(-1), "from the horizontal");
        assertRefused(() -> TiltedPlane.ofSlopeDeg(Double.NaN), "from the horizontal");
        assertRefused(() -> plane.withAzimuthDeg(-90), "clockwise from north");
        assertRefused(() -> plane.withAzimuthDeg(Double.NaN), "clockwise from north");
        assertRefused(() -> plane.withAlbedo(20), "a fraction");
        assertRefused(() -> plane.withAlbedo(0.2, 0.3), "twelve");
    }

    private static void assertRefused(Runnable setting, String remedy) {
        assertThatThrownBy(setting::run)
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining(remedy);
    }
}
