package org.radiation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.radiation.io.Samples.bytes;
import static org.radiation.io.Samples.convert;
import static org.radiation.io.Samples.open;
import static org.radiation.io.Samples.options;
import static org.radiation.io.Samples.series;
import static org.radiation.io.Samples.text;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.radiation.api.Column;
import org.radiation.api.DataException;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Table;
import org.radiation.api.TimeStep;
import org.radiation.api.Timeline;
import org.radiation.api.Variable;

class TableWriterTest {
    private static final Timeline TWO_DAYS = Timeline.days(LocalDate.of(2020, 2, 29), 2);

    private static Table table(String station, double... globalMj) {
        return Table.keyedBy(Site.unknown().withStation(station), TWO_DAYS)
                .withNumbers("global_mj", Column.of(globalMj));
    }

    @Test
    void csvAppendsUnderOneHeader() {
        assertThat(text(TableFormat.CSV, table("a", 1.2345678, Double.NaN), table("b, \"c\"", -0.0001, 123.9996)))
                .isEqualTo("""
                        station,date,global_mj
                        a,2020-02-29,1.235
                        a,2020-03-01,
                        "b, ""c""\",2020-02-29,0.000
                        "b, ""c""\",2020-03-01,124.000
                        """);
    }

    @Test
    void jsonEscapesTextAndHasNullForNoValue() {
        assertThat(text(TableFormat.JSON, table("a\"\\\n", 1, Double.NaN))).isEqualTo("""
                [
                {"station":"a\\"\\\\\\u000a","date":"2020-02-29","global_mj":1.000},
                {"station":"a\\"\\\\\\u000a","date":"2020-03-01","global_mj":null}
                ]
                """);
        assertThat(text(TableFormat.JSON)).isEqualTo("[]\n");
    }

    @Test
    void theTableAlignsAcrossStationsAndDisarmsControlCharacters() {
        assertThat(text(TableFormat.TABLE, table("a\u001b", 1, 10), table("Long name", 2, Double.NaN)))
                .isEqualTo("""
                        station    date        global_mj
                        a          2020-02-29      1.000
                        a          2020-03-01     10.000
                        Long name  2020-02-29      2.000
                        Long name  2020-03-01
                        """);
    }

    @Test
    void csvGuardsTextThatASpreadsheetWouldRun() {
        assertThat(text(TableFormat.CSV, table("=1+1", 1, 2))).contains("\n'=1+1,2020-02-29");
        assertThat(series(text(TableFormat.CSV, table("'=a", 1, 2))).site().station())
                .isEqualTo("'=a");
    }

    @ParameterizedTest
    @EnumSource(TableFormat.class)
    void everyFormatReadsBack(TableFormat format) {
        for (String name : List.of("=1+1", "-5", "'s Hertogenbosch", "São \"João\", PB", "#1", "서울")) {
            Table written = table(name, Double.NaN, 12.5).withTexts("flags", List.of("no input", ""));

            try (StationFiles files = open(bytes(format, written), options())) {
                assertThat(files.names()).containsExactly(name);
                assertThat(files.read(0).timeline().label(1)).isEqualTo("2020-03-01");
                assertThat(files.read(0).column(Variable.GLOBAL_MJ).toArray()).containsExactly(Double.NaN, 12.5);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(TableFormat.class)
    void monthsAndOldDatesReadBack(TableFormat format) {
        for (Timeline timeline : List.of(
                Timeline.months(YearMonth.of(2020, 11), 12),
                Timeline.longTermMonths(),
                Timeline.days(LocalDate.of(1900, 2, 25), 12))) {
            Table table = Canonical.toTable(Series.of(Site.atLatitude(-6.725), timeline)
                    .with(Variable.SUNSHINE_H, Column.generate(12, row -> row / 8.0)));

            assertThat(convert(bytes(format, table), options())).isEqualTo(text(TableFormat.CSV, table));
        }
    }

    @ParameterizedTest
    @EnumSource(TableFormat.class)
    void closingLeavesTheStreamOpen(TableFormat format) {
        AtomicInteger closings = new AtomicInteger();
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                closings.incrementAndGet();
            }
        };
        TableWriter.open(format, out).close();

        assertThat(closings).hasValue(0);
    }

    @ParameterizedTest
    @EnumSource(RadiationUnit.class)
    void radiationReadsBackFromEveryUnit(RadiationUnit unit) {
        String csv = text(TableFormat.CSV, unit.convert(table("a", 20, 0.123)));

        assertThat(RadiationUnit.parse(unit.toString())).isEqualTo(unit);
        assertThat(series(csv).column(Variable.GLOBAL_MJ).toArray())
                .containsExactly(new double[] {20, 0.123}, within(0.0005));
    }

    @Test
    void aUnitRenamesAndRescales() {
        assertThat(text(TableFormat.CSV, RadiationUnit.parse("W/m2").convert(table("a", 20, 0))))
                .startsWith("station,date,global_w_m2\na,2020-02-29,231.48\n");
        assertThatThrownBy(() -> RadiationUnit.parse("lux")).hasMessageContaining("langley");
    }

    @Test
    void refusesOtherColumnsAndMoreRowsThanASheetHolds() {
        assertThatThrownBy(() -> bytes(TableFormat.CSV, table("a", 1, 2), table("", 1, 2)))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> bytes(TableFormat.XLSX, Table.ofSize(1_048_576)))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("CSV");
    }

    @Test
    void numbersArePrintedToTheirDecimalsAndParsedToTheNearestDouble() {
        Random random = new Random(3);
        Column values = Column.generate(20_000, row -> random.nextGaussian() * Math.pow(10, random.nextInt(12) - 5));
        Table table = Table.keyedBy(Site.unknown(), Timeline.days(LocalDate.of(1950, 1, 1), values.size()))
                .withNumbers("tmin_c", values)
                .with(new Table.Numbers("tmax_c", values, Table.Numbers.AS_NEEDED));
        String csv = text(TableFormat.CSV, table);
        List<String> lines = csv.lines().skip(1).toList();
        Column parsed = series(csv).column(Variable.TMAX_C);

        for (int row = 0; row < values.size(); row++) {
            BigDecimal exact = new BigDecimal(values.get(row));
            BigDecimal significant = exact.round(new MathContext(10)).stripTrailingZeros();
            assertThat(lines.get(row))
                    .isEqualTo(LocalDate.of(1950, 1, 1).plusDays(row) + "," + exact.setScale(3, RoundingMode.HALF_UP)
                            + "," + significant.toPlainString());
            assertThat(parsed.get(row)).isEqualTo(Double.parseDouble(significant.toString()));
        }
    }

    @Test
    void daysArePrintedAsTheJdkSpellsThem() {
        Random random = new Random(5);
        Timeline days = Timeline.of(
                TimeStep.DAILY,
                IntStream.range(-26_000, 12_000)
                        .filter(day -> random.nextInt(3) > 0 && (day < 0 || day > 800))
                        .toArray());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableFormat.CSV.write(Table.keyedBy(Site.unknown(), days), out);
        assertThat(out.toString(StandardCharsets.UTF_8).lines().skip(1).toList())
                .isEqualTo(IntStream.range(0, days.size())
                        .mapToObj(row -> LocalDate.ofEpochDay(days.period(row)).toString())
                        .toList());
    }
}
