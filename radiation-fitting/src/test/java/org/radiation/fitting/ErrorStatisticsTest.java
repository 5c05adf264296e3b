package org.radiation.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.radiation.api.Column;

class ErrorStatisticsTest {
    /** Errors 1, -1, 2, 2 on measurements 2, 4, 5, 9; every value below is worked by hand from its definition. */
    @Test
    void matchesAWorkedExample() {
        ErrorStatistics errors = ErrorStatistics.of(Column.of(3, 3, 7, 11, 6), Column.of(2, 4, 5, 9, Double.NaN));
        assertThat(new double[] {
                    errors.count(),
                    errors.mbe(),
                    errors.mae(),
                    errors.rmse(),
                    errors.mbePct(),
                    errors.maePct(),
                    errors.rmsePct(),
                    errors.mpePct(),
                    errors.mapePct(),
                    errors.r(),
                    errors.r2(),
                    errors.nashSutcliffe(),
                    errors.willmottD(),
                    errors.stoneT()
                })
                .containsExactly(
                        new double[] {
                            4,
                            1,
                            1.5,
                            Math.sqrt(2.5),
                            20,
                            30,
                            20 * Math.sqrt(2.5),
                            (50 - 25 + 40 + 200 / 9.0) / 4,
                            (50 + 25 + 40 + 200 / 9.0) / 4,
                            32 / Math.sqrt(44 * 26),
                            1024.0 / (44 * 26),
                            1 - 10 / 26.0,
                            1 - 10 / 138.0,
                            Math.sqrt(2)
                        },
                        within(1e-12));
    }

    /** Raja, Twidell and Abedi, table 2, and their conclusion from it. */
    @Test
    void liuJordanIsClosestAtTehranAndPageIsAlwaysHigh() {
        Column measured = Column.of(3.4, 3.9, 5.1, 5.9, 6.3, 5.8, 5.7, 5.0, 4.1, 4.0, 2.3, 3.2);
        ErrorStatistics iqbal =
                ErrorStatistics.of(Column.of(3.8, 4.7, 5.9, 8.0, 8.3, 5.1, 5.4, 4.2, 3.6, 4.7, 3.6, 3.2), measured);
        ErrorStatistics page =
                ErrorStatistics.of(Column.of(3.9, 4.9, 6.4, 7.5, 8.0, 6.9, 6.8, 6.0, 5.5, 4.8, 4.0, 3.6), measured);
        ErrorStatistics liuJordan =
                ErrorStatistics.of(Column.of(3.3, 4.2, 5.5, 6.5, 7.2, 6.8, 6.6, 6.0, 5.3, 4.4, 3.5, 3.0), measured);
        assertThat(liuJordan.rmse()).isLessThan(iqbal.rmse()).isLessThan(page.rmse());
        assertThat(page.mbe()).isPositive().isCloseTo(page.mae(), within(1e-12));
        // The mean of the twelve percentages that the table prints for Page.
        assertThat(page.mpePct()).isCloseTo(26.56, within(0.05));
    }

    @Test
    void undefinedMeasuresAreNotNumbers() {
        ErrorStatistics errors = ErrorStatistics.of(Column.of(1, 2), Column.of(0, 0));
        assertThat(new double[] {errors.r(), errors.rmsePct(), errors.mapePct(), errors.nashSutcliffe()})
                .containsOnly(Double.NaN);
    }
}
