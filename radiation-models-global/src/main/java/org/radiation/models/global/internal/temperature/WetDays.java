package org.radiation.models.global.internal.temperature;

import org.radiation.api.Day;
import org.radiation.api.Variable;

/** Rain as a yes or no. Any amount makes a day wet, and a day without a record counts as dry. */
final class WetDays {
    private WetDays() {}

    static boolean isWet(Day day, int offsetDays) {
        return day.get(Variable.PRECIP_MM, offsetDays) > 0;
    }

    /** Returns the sum of the effects of those of the three days that are wet. */
    static double effect(Day day, double ofYesterday, double ofToday, double ofTomorrow) {
        return (isWet(day, -1) ? ofYesterday : 0) + (isWet(day, 0) ? ofToday : 0) + (isWet(day, 1) ? ofTomorrow : 0);
    }
}
