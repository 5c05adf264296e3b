package org.radiation.models.diffuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radiation.api.Variable.GLOBAL_MJ;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radiation.api.Column;
import org.radiation.api.Series;

/** Raja, Twidell and Abedi, Average Daily Global Radiation and its Diffuse Component over Quetta, Pakistan. */
class QuettaPaperTest {
    // Iqbal's column needs sunshine, which the paper does not print.
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            page-diffuse     | 3.6 4.6 5.5 6.1 5.4 5.5 6.7 6.0 4.5 3.5 3.2 3.1
            liu-jordan-klein | 3.5 4.4 5.3 6.0 5.7 5.8 6.6 6.0 4.8 3.8 3.3 3.1
            """)
    void reproducesTable3FromTheMeasurementsOfTable1(String name, String printedMj) throws IOException {
        Series quetta = Records.example("quetta.csv");
        double[] fractions = NamedModel.find(name).estimateEachRow(quetta);
        Column diffuseMj = Column.generate(
                12, row -> fractions[row] * quetta.column(GLOBAL_MJ).get(row));
        assertThat(diffuseMj.toArray())
                .containsExactly(
                        Stream.of(printedMj.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.4));
    }
}
