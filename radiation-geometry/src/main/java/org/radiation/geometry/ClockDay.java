package org.radiation.geometry;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;

/** A calendar day as a time zone's clocks divide it. */
final class ClockDay {
    private final List<ZonedDateTime> starts = new ArrayList<>();
    private final List<Hour> hours = new ArrayList<>();

    ClockDay(LocalDate date, ZoneId zone, Sundial sundial) {
        ZonedDateTime start = date.atStartOfDay(zone);
        ZonedDateTime end = date.plusDays(1).atStartOfDay(zone);
        ZonedDateTime midday = start.plusHours(Hour.PER_DAY / 2);
        double middayRad = sundial.hourAngleRad(midday.toEpochSecond());
        while (start.isBefore(end)) {
            ZonedDateTime next = nextHour(start);
            double angleRad = middayRad + secondsBetween(midday, start) * Hour.RADIANS_PER_SECOND;
            starts.add(start);
            hours.add(new Hour(Sundial.wrapped(angleRad), secondsBetween(start, next)));
            start = next;
        }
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
