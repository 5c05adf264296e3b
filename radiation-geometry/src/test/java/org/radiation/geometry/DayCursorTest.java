package org.radiation.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMIN_C;

import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.TimeStep;
import org.radiation.api.Timeline;
import org.radiation.api.Variable;

class DayCursorTest {
    private static DayCursor cursor(Timeline timeline) {
        Series series = Series.of(Site.atLatitude(40).withElevationM(500), timeline)
                .with(TMIN_C, 1, 2, Double.NaN, 4)
                .with(TMAX_C, 11, 14, 15, 24);
        return Geometry.standard().table(series.site(), timeline).cursor(series);
    }

    @Test
    void neighboursAreFoundByCalendarDate() {
        DayCursor day = cursor(Timeline.of(TimeStep.DAILY, 10, 11, 12, 14));
        assertThat(day.moveTo(0).get(TMAX_C, 1)).isEqualTo(14);
        assertThat(day.moveTo(0).get(TMAX_C, -1)).isNaN();
        assertThat(day.moveTo(2).get(TMAX_C, 1)).isNaN();
        assertThat(day.moveTo(2).get(TMAX_C, 2)).isEqualTo(24);
    }

    @Test
    void windowsAverageTheDaysThatHaveValues() {
        DayCursor day = cursor(Timeline.of(TimeStep.DAILY, 10, 11, 12, 14)).moveTo(1);
        assertThat(day.mean(TMIN_C, -5, 2)).isEqualTo(1.5);
        assertThat(day.meanTemperatureRangeC(-1, 3)).isEqualTo((10 + 12 + 20) / 3.0);
        assertThat(day.mean(TMIN_C, 1, 2)).isNaN();
    }

    @Test
    void aMonthlyRowIsItsOwnWindowAndHasNoNeighbours() {
        DayCursor day = cursor(Timeline.months(YearMonth.of(2020, 1), 4)).moveTo(1);
        assertThat(day.mean(TMAX_C, -15, 15)).isEqualTo(14);
        assertThat(day.get(TMAX_C, 1)).isNaN();
        assertThat(day.get(Variable.ELEVATION_M)).isEqualTo(500);
    }
}
