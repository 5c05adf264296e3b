package org.radiation.models.global;

import static org.radiation.api.Variable.CLOUD_OKTA;
import static org.radiation.api.Variable.PRECIP_MM;
import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.SUNSHINE_H;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMEAN_C;
import static org.radiation.api.Variable.TMIN_C;

import java.time.LocalDate;
import org.radiation.api.Day;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Timeline;
import org.radiation.geometry.Convention;
import org.radiation.geometry.Geometry;

/**
 * 15 April at 40 N and 500 m, in Cooper's geometry, between two neighbours. Unless varied, it has s = 0.5, temperatures
 * from 10 to 22 C, 60% humidity and no rain.
 */
final class ReferenceDay {
    private static final Geometry GEOMETRY = Geometry.of(Convention.COOPER);
    private static final Site SITE = Site.atLatitude(40).withElevationM(500);
    private static final LocalDate DATE = LocalDate.of(2001, 4, 15);
    private static final double DAY_LENGTH_H =
            GEOMETRY.day(SITE.latitudeDeg(), DATE).dayLengthH();

    private ReferenceDay() {}

    /** Returns the day before, the day itself and the day after. */
    static Series weather() {
        return Series.of(SITE, Timeline.days(DATE.minusDays(1), 3))
                .with(SUNSHINE_H, 0, 0.5 * DAY_LENGTH_H, 0)
                .with(TMIN_C, 10, 10, 10)
                .with(TMAX_C, 22, 22, 22)
                .with(TMEAN_C, 16, 16, 16)
                .with(RH_PCT, 60, 60, 60)
                .with(PRECIP_MM, 0, 0, 0);
    }

    /** Returns the second row of a record. */
    static Day of(Series weather) {
        return GEOMETRY.table(weather.site(), weather.timeline())
                .cursor(weather)
                .moveTo(1);
    }

    static Day withSunshineFraction(double fraction) {
        return of(weather().with(SUNSHINE_H, 0, fraction * DAY_LENGTH_H, 0));
    }

    /** The day before makes up the difference, so that the mean range stays at 12 C. */
    static Day withTemperatureRangeC(double rangeC) {
        return of(weather().with(TMAX_C, 34 - rangeC, 10 + rangeC, 22));
    }

    static Day withCloudFraction(double fraction) {
        return of(weather().with(CLOUD_OKTA, 0, 8 * fraction, 0));
    }

    /** Has s = 0.6, 3 oktas and 4 mm of rain; the day before was wet, and the next is dry with a minimum of 8 C. */
    static Day showery() {
        return of(weather()
                .with(SUNSHINE_H, 0, 0.6 * DAY_LENGTH_H, 0)
                .with(CLOUD_OKTA, 8, 3, 8)
                .with(PRECIP_MM, 1, 4, 0)
                .with(TMIN_C, 10, 10, 8));
    }
}
