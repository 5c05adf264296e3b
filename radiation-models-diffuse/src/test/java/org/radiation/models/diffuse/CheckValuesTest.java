package org.radiation.models.diffuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.TMEAN_C;

import java.time.LocalDate;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radiation.api.Day;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Timeline;

/**
 * Every correlation against check values calculated independently from its formula, for 15 April at 40 N with s = 0.5,
 * 16 C and 60% humidity. They catch slips in the code; they cannot show that a coefficient is the published one.
 */
class CheckValuesTest {
    private static final Offset<Double> ROUNDING = within(0.000051);
    private static final LocalDate LONG_DAY = LocalDate.of(2001, 4, 15);
    private static final LocalDate SHORT_DAY = LocalDate.of(2001, 1, 17);

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            liu-jordan-daily              | 0.7715 | 0.4745 | 0.2114
            collares-pereira-rabl-daily   | 0.8875 | 0.6038 | 0.2597
            erbs-daily                    | 0.8778 | 0.6083 | 0.2357
            spitters                      | 0.8783 | 0.6000 | 0.3080
            de-miguel-daily               | 0.8486 | 0.5551 | 0.2456
            roderick                      | 0.8929 | 0.5573 | 0.2218
            muneer-hawas                  | 0.8930 | 0.6035 | 0.2642
            rao-1984                      | 0.8823 | 0.5637 | 0.1762
            ruth-chant                    | 0.8889 | 0.6090 | 0.2760
            page-diffuse                  | 0.6610 | 0.4350 | 0.2090
            liu-jordan-klein              | 0.5958 | 0.3707 | 0.2152
            erbs-monthly                  | 0.6637 | 0.4291 | 0.2502
            collares-pereira-rabl-monthly | 0.6250 | 0.4440 | 0.3233
            iqbal-clearness               | 0.6634 | 0.4670 | 0.2706
            gopinathan-diffuse            | 0.5450 | 0.4300 | 0.3150
            modi-sukhatme                 | 0.9022 | 0.5630 | 0.2238
            gupta                         | 0.8830 | 0.5690 | 0.2550
            barbaro-clearness             | 0.6518 | 0.3869 | 0.1220
            elhadidy                      | 0.8823 | 0.6037 | 0.1859
            kumar-paraiba                 | 0.6442 | 0.3670 | 0.0898
            bhuiyan-bangladesh            | 0.9496 | 0.5739 | 0.1981
            """)
    void atThreeClearnessIndices(String name, double at30Pct, double at50Pct, double at70Pct) {
        NamedModel model = NamedModel.find(name);
        assertThat(model.estimate(day(LONG_DAY, 0.3, 0.5))).isCloseTo(at30Pct, ROUNDING);
        assertThat(model.estimate(day(LONG_DAY, 0.5, 0.5))).isCloseTo(at50Pct, ROUNDING);
        assertThat(model.estimate(day(LONG_DAY, 0.7, 0.5))).isCloseTo(at70Pct, ROUNDING);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            iqbal-sunshine-h0 | 0.2324 | 0.2383 | 0.1262
            iqbal-sunshine    | 0.6640 | 0.4735 | 0.2830
            barbaro-sunshine  | 0.5549 | 0.3967 | 0.2385
            lewis             | 0.6232 | 0.4270 | 0.2308
            garg-diffuse      | 0.7204 | 0.4995 | 0.2785
            hussain-diffuse   | 0.2929 | 0.2434 | 0.1939
            """)
    void atThreeSunshineFractions(String name, double at20Pct, double at50Pct, double at80Pct) {
        NamedModel model = NamedModel.find(name);
        assertThat(model.estimate(day(LONG_DAY, 0.5, 0.2))).isCloseTo(at20Pct, ROUNDING);
        assertThat(model.estimate(day(LONG_DAY, 0.5, 0.5))).isCloseTo(at50Pct, ROUNDING);
        assertThat(model.estimate(day(LONG_DAY, 0.5, 0.8))).isCloseTo(at80Pct, ROUNDING);
    }

    @ParameterizedTest(name = "{0} at {1}")
    @CsvSource(delimiter = '|', textBlock = """
            collares-pereira-rabl-daily | 0.10 | 0.9900
            collares-pereira-rabl-daily | 0.77 | 0.2162
            collares-pereira-rabl-daily | 0.85 | 0.2000
            de-miguel-daily             | 0.10 | 0.9520
            de-miguel-daily             | 0.85 | 0.1410
            erbs-daily                  | 0.73 | 0.1750
            liu-jordan-daily            | 0.10 | 0.9763
            liu-jordan-daily            | 0.76 | 0.1660
            muneer-hawas                | 0.19 | 0.9800
            muneer-hawas                | 0.78 | 0.1600
            roderick                    | 0.20 | 0.9600
            roderick                    | 0.85 | 0.0500
            ruth-chant                  | 0.05 | 0.9800
            spitters                    | 0.05 | 1.0000
            spitters                    | 0.76 | 0.2300
            """)
    void onTheOuterPiecesOfACurve(String name, double clearness, double expected) {
        assertThat(NamedModel.find(name).estimate(day(LONG_DAY, clearness, 0.5)))
                .isCloseTo(expected, ROUNDING);
    }

    @ParameterizedTest(name = "{0} at {1}")
    @CsvSource(delimiter = '|', textBlock = """
            erbs-daily   | 0.50 | 0.5688
            erbs-daily   | 0.72 | 0.1430
            erbs-monthly | 0.50 | 0.3911
            """)
    void erbsHasOtherCurvesForShortDays(String name, double clearness, double expected) {
        assertThat(NamedModel.find(name).estimate(day(SHORT_DAY, clearness, 0.5)))
                .isCloseTo(expected, ROUNDING);
    }

    private static Day day(LocalDate date, double clearness, double sunshineFraction) {
        Series empty = Series.of(Site.atLatitude(40), Timeline.days(date, 1));
        Series weather = Records.withRatios(empty, new double[] {clearness}, new double[] {sunshineFraction});
        return Records.cursor(weather.with(TMEAN_C, 16).with(RH_PCT, 60));
    }
}
