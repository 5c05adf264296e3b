package org.radiation.geometry;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import net.e175.klaus.solarpositioning.SPA;

/** A calendar day as a time zone's clocks divide it. No other class needs the solar position library. */
final class ClockDay {
    /** Terrestrial less universal time. Being a minute out here moves solar noon by a fifth of a second. */
    private static final double DELTA_T_S = 69;

    private final List<ZonedDateTime> starts = new ArrayList<>();
    private final List<Hour> hours = new ArrayList<>();

    ClockDay(LocalDate date, ZoneId zone, double longitudeDeg) {
        ZonedDateTime start = date.atStartOfDay(zone);
        ZonedDateTime end = date.plusDays(1).atStartOfDay(zone);
        ZonedDateTime midday = start.plusHours(Hour.PER_DAY / 2);
        double middayRad = hourAngleRad(midday, longitudeDeg);
        while (start.isBefore(end)) {
            ZonedDateTime next = nextHour(start);
            double angleRad = middayRad + secondsBetween(midday, start) * Hour.RADIANS_PER_SECOND;
            starts.add(start);
            hours.add(new Hour(Math.IEEEremainder(angleRad, 2 * Math.PI), secondsBetween(start, next)));
            start = next;
        }
    }

    /** Seen from the North Pole, the sun's azimuth is its hour angle plus half a turn. */
    private static double hourAngleRad(ZonedDateTime time, double longitudeDeg) {
        double azimuthDeg = SPA.calculateSolarPosition(time, 90, Math.IEEEremainder(longitudeDeg, 360), 0, DELTA_T_S)
                .azimuth();
        return Math.toRadians(azimuthDeg - 180);
    }

    /** Returns when the clock next shows a full hour, or is changed. */
    private static ZonedDateTime nextHour(ZonedDateTime time) {
        Instant now = time.toInstant();
        Instant next = now.plusSeconds(Hour.SECONDS - time.toLocalTime().toSecondOfDay() % Hour.SECONDS);
        ZonedDateTime onTheHour = next.atZone(time.getZone());
        if (onTheHour.getOffset().equals(time.getOffset())) {
            return onTheHour;
        }
        ZoneOffsetTransition change = time.getZone().getRules().nextTransition(now);
        return change.getInstant().atZone(time.getZone());
    }

    private static long secondsBetween(ZonedDateTime from, ZonedDateTime to) {
        return to.toEpochSecond() - from.toEpochSecond();
    }

    /** Returns when each hour starts. */
    List<ZonedDateTime> starts() {
        return starts;
    }

    /** Returns the hours; none if the zone skipped this date. */
    List<Hour> hours() {
        return hours;
    }
}
