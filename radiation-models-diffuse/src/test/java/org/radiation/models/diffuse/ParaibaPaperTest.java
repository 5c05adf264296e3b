package org.radiation.models.diffuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Timeline;
import org.radiation.api.ValidRange;
import org.radiation.geometry.DayCursor;

/** Kumar, Rao, dos Santos and Dantas, Estimation of Diffuse Solar Radiation at Barra de Santa Rosa (PB). */
class ParaibaPaperTest {
    // Table 1. Its day lengths are those of the northern latitude, so only its printed ratios lead to table 2.
    private static final double[] CLEARNESS = {
        0.477, 0.490, 0.481, 0.464, 0.470, 0.437, 0.441, 0.480, 0.484, 0.531, 0.507, 0.494
    };
    private static final double[] SUNSHINE_FRACTION = {
        0.63, 0.60, 0.56, 0.53, 0.51, 0.46, 0.47, 0.57, 0.63, 0.71, 0.68, 0.65
    };

    private static final Series MONTHS = Series.of(Site.atLatitude(-6.717), Timeline.longTermMonths());

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            liu-jordan-klein       | 0.006 | 0.39 0.38 0.39 0.40 0.40 0.43 0.42 0.39 0.38 0.35 0.36 0.38
            gopinathan-diffuse     | 0.006 | 0.40 0.40 0.42 0.44 0.44 0.48 0.47 0.42 0.40 0.34 0.37 0.39
            page-diffuse           | 0.006 | 0.46 0.45 0.46 0.48 0.47 0.51 0.50 0.46 0.45 0.40 0.43 0.44
            kumar-paraiba          | 0.011 | 0.40 0.38 0.39 0.41 0.40 0.45 0.45 0.39 0.39 0.32 0.36 0.38
            kumar-paraiba-sunshine | 0.011 | 0.37 0.38 0.39 0.40 0.41 0.43 0.43 0.39 0.37 0.34 0.35 0.37
            """)
    void reproducesTable2(String name, double tolerance, String printed) {
        double[] expected =
                Stream.of(printed.split(" ")).mapToDouble(Double::parseDouble).toArray();
        Series weather = Records.withRatios(MONTHS, CLEARNESS, SUNSHINE_FRACTION);
        assertThat(NamedModel.find(name).estimateEachRow(weather)).containsExactly(expected, within(tolerance));
    }

    @Test
    void equation11IsEquation10PutIntoEquation6() {
        double[] byEquation10 =
                Arrays.stream(SUNSHINE_FRACTION).map(s -> 0.33 + 0.27 * s).toArray();
        Series weather = Records.withRatios(MONTHS, byEquation10, SUNSHINE_FRACTION);
        assertThat(NamedModel.find("kumar-paraiba-sunshine").estimateEachRow(weather))
                .containsExactly(NamedModel.find("kumar-paraiba").estimateEachRow(weather), within(0.005));
    }

    @Test
    void theMeasuredMonthsLieWithinTheRangeOfTheirOwnEquation() throws IOException {
        DayCursor day = Records.cursor(Records.example("paraiba.csv"));
        ValidRange range = NamedModel.find("kumar-paraiba").model().info().sets().stream()
                .filter(set -> set.name().equals("kumar-paraiba"))
                .findFirst()
                .orElseThrow()
                .provenance()
                .ranges()
                .get(0);
        assertThat(IntStream.range(0, 12).filter(row -> range.excludes(day.moveTo(row))))
                .isEmpty();
    }
}
