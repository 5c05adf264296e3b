package org.radiation.models.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.radiation.api.Variable.SUNSHINE_H;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.radiation.api.Day;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Timeline;
import org.radiation.geometry.Convention;
import org.radiation.geometry.Geometry;
import org.radiation.geometry.SunDay;

/** Malik and Abdullah, Estimation of Solar Radiation in Brunei Darussalam. */
class BruneiPaperTest {
    private static final Geometry GEOMETRY = Geometry.of(Convention.COOPER).withSolarConstantWm2(1373);
    private static final double MUARA_LATITUDE_DEG = 4.9;

    /** Table 1 in minutes north of 4 degrees, in the order of table 2, whose last two headings are exchanged. */
    private static final int[] DISTRICT_MINUTES = {54, 18, 47, 37};

    /** Each row is a month, then H0 and the day length of each district. */
    @ParameterizedTest(name = "month {0}")
    @CsvSource(textBlock = """
             1, 34.41, 11.75, 34.66, 11.78, 34.46, 11.76, 34.53, 11.76
             2, 36.23, 11.84, 36.41, 11.86, 36.26, 11.85, 36.31, 11.85
             3, 37.64, 11.97, 37.70, 11.98, 37.65, 11.97, 37.67, 11.97
             4, 37.59, 12.11, 37.52, 12.10, 37.57, 12.11, 37.56, 12.10
             5, 36.39, 12.22, 36.22, 12.20, 36.36, 12.22, 36.31, 12.21
             6, 35.47, 12.28, 35.26, 12.25, 35.43, 12.27, 35.37, 12.26
             7, 35.76, 12.25, 35.57, 12.22, 35.73, 12.25, 35.67, 12.24
             8, 36.87, 12.16, 36.76, 12.14, 36.84, 12.15, 36.81, 12.15
             9, 37.39, 12.02, 37.40, 12.02, 37.39, 12.02, 37.39, 12.02
            10, 36.45, 11.89, 36.59, 11.90, 36.48, 11.89, 36.51, 11.89
            11, 34.69, 11.77, 34.92, 11.80, 34.73, 11.78, 34.79, 11.79
            12, 33.67, 11.72, 33.95, 11.75, 33.73, 11.73, 33.80, 11.74
            """)
    void reproducesTable2(ArgumentsAccessor printed) {
        YearMonth month = YearMonth.of(2001, printed.getInteger(0));
        for (int district = 0; district < DISTRICT_MINUTES.length; district++) {
            SunDay sun = GEOMETRY.month(4 + DISTRICT_MINUTES[district] / 60.0, month);
            assertThat(sun.extraterrestrialMj()).isCloseTo(printed.getDouble(1 + 2 * district), within(0.01));
            assertThat(sun.dayLengthH()).isCloseTo(printed.getDouble(2 + 2 * district), within(0.01));
        }
    }

    /** Table 3 does not follow from table 2's sunshine, so s is taken from its a. Eq. 7 as printed misses b by 0.06. */
    @ParameterizedTest(name = "month {0}")
    @CsvSource(textBlock = """
             1, 0.247, 0.511
             2, 0.244, 0.514
             3, 0.267, 0.495
             4, 0.267, 0.495
             5, 0.244, 0.513
             6, 0.238, 0.519
             7, 0.240, 0.517
             8, 0.239, 0.519
             9, 0.230, 0.527
            10, 0.243, 0.515
            11, 0.237, 0.520
            12, 0.243, 0.515
            """)
    void reproducesTable3ByDividingInEquation7(int month, double printedA, double printedB) {
        double s = (printedA - 0.10) / 0.24;
        Day day = day(
                month,
                s
                        * GEOMETRY.month(MUARA_LATITUDE_DEG, YearMonth.of(2001, month))
                                .dayLengthH());
        assertThat(NamedModel.find("rietveld(b0=0,b1=0)").clearnessIndex(day)).isCloseTo(printedA, within(1e-9));
        assertThat(NamedModel.find("rietveld(a0=0,a1=0)").clearnessIndex(day) / s)
                .isCloseTo(printedB, within(0.001));
    }

    @ParameterizedTest(name = "month {0}")
    @CsvSource(textBlock = """
             1, 19.35
             2, 20.04
             3, 23.01
             4, 22.95
             5, 20.05
             6, 18.95
             7, 19.31
             8, 19.79
             9, 19.32
            10, 20.05
            11, 18.62
            12, 18.57
            """)
    void reproducesTable4AndOverestimatesEveryMonth(int month, double printedMj) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("..", "examples", "brunei.csv"));
        List<String> header = List.of(lines.get(0).split(","));
        String[] row = lines.get(month).split(",");
        Day day = day(month, Double.parseDouble(row[header.indexOf("sunshine_h")]));
        assertThat(NamedModel.find("rietveld").globalMj(day))
                .isCloseTo(printedMj, withinPercentage(4.3))
                .isGreaterThan(Double.parseDouble(row[header.indexOf("global_mj")]));
    }

    private static Day day(int month, double sunshineH) {
        Series weather = Series.of(Site.atLatitude(MUARA_LATITUDE_DEG), Timeline.months(YearMonth.of(2001, month), 1))
                .with(SUNSHINE_H, sunshineH);
        return GEOMETRY.table(weather.site(), weather.timeline()).cursor(weather);
    }
}
