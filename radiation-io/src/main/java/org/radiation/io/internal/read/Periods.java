package org.radiation.io.internal.read;

import java.time.LocalDate;
import org.radiation.api.TimeStep;
import org.radiation.io.internal.layout.Stamps;

/** Turns stamps into the periods of a {@link Timeline}. It remembers the month, so that most days need no calendar. */
final class Periods {
    static final int NONE = Integer.MIN_VALUE;

    private final TimeStep step;
    private int monthStamp;
    private int daysInMonth;
    private int periodBeforeMonth;

    Periods(TimeStep step) {
        this.step = step;
    }

    /** Returns {@link #NONE} for a date that does not exist, or is not of this step. */
    int of(int stamp) {
        int day = stamp - monthStamp;
        return day >= 1 && day <= daysInMonth ? periodBeforeMonth + day : inAnotherMonth(stamp);
    }

    private int inAnotherMonth(int stamp) {
        if (stamp == Stamps.NONE || Stamps.day(stamp) > Stamps.daysInMonth(stamp)) {
            return NONE;
        }
        int year = Stamps.year(stamp);
        int month = Stamps.month(stamp);
        if (step != TimeStep.DAILY) {
            return (year == 0) == (step == TimeStep.LONG_TERM_MONTHLY) ? 12 * year + month - 1 : NONE;
        }
        if (Stamps.day(stamp) == 0) {
            return NONE;
        }
        monthStamp = stamp - Stamps.day(stamp);
        daysInMonth = Stamps.daysInMonth(stamp);
        periodBeforeMonth = (int) LocalDate.of(year, month, 1).toEpochDay() - 1;
        return periodBeforeMonth + Stamps.day(stamp);
    }
}
