package org.example.haze;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.radiation.api.Day;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Timeline;
import org.radiation.api.Variable;
import org.radiation.geometry.Geometry;

class HazySunshineTest {
    /** The day of FAO-56, example 10, is 10.9 h long: (0.25 + 0.55 * 7.1 / 10.9) exp(-0.2 * 0.5) = 0.550. */
    @Test
    void matchesAWorkedExample() {
        Series weather = Series.of(Site.atLatitude(-22.9), Timeline.days(LocalDate.of(2021, 5, 15), 1))
                .with(Variable.SUNSHINE_H, 7.1)
                .with(HazySunshine.AEROSOL_DEPTH, 0.5);
        Day day = Geometry.standard().cursor(weather).moveTo(0);

        HazySunshine model = new HazySunshine();
        assertEquals(0.550, model.estimate(day, model.info().startValues()), 0.001);
    }
}
