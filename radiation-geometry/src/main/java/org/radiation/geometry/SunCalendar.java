package org.radiation.geometry;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;
import org.radiation.api.TimeStep;

/** The sun of each day or month of a common year and a leap year at one latitude, found when first copied. */
final class SunCalendar {
    /** A leap year's slots follow those of a common year. */
    private static final int SLOTS_PER_YEAR = 366;

    private static final int[] MONTH_OF_SLOT = monthsOfSlots();
    private static final short[] SLOTS = slots();

    private final Geometry geometry;
    private final double latitudeDeg;
    private final Angle latitude;
    private final boolean isDaily;
    private final BitSet known = new BitSet();
    private final SunDay[] suns = new SunDay[2 * SLOTS_PER_YEAR];
    private final double[] extraterrestrialMj = new double[suns.length];
    private final double[] dayLengthH = new double[suns.length];

    SunCalendar(Geometry geometry, double latitudeDeg, TimeStep step) {
        this.geometry = geometry;
        this.latitudeDeg = latitudeDeg;
        latitude = Angle.ofDeg(latitudeDeg);
        isDaily = step == TimeStep.DAILY;
    }

    /** Returns the number of days or months from a date to the end of its year, both included. */
    int leftInYear(LocalDate date) {
        return (isDaily ? date.lengthOfYear() : 12) - placeInYear(date);
    }

    private int placeInYear(LocalDate date) {
        return (isDaily ? date.getDayOfYear() : date.getMonthValue()) - 1;
    }

    /** Copies the sun of consecutive days or months of one year into columns, from a row on. */
    void copy(LocalDate first, int count, int row, short[] toSlots, double[] toRadiationMj, double[] toLengthsH) {
        int from = (first.isLeapYear() ? SLOTS_PER_YEAR : 0) + placeInYear(first);
        for (int slot = known.nextClearBit(from); slot < from + count; slot = known.nextClearBit(slot)) {
            find(slot, first.getYear());
        }
        System.arraycopy(SLOTS, from, toSlots, row, count);
        System.arraycopy(extraterrestrialMj, from, toRadiationMj, row, count);
        System.arraycopy(dayLengthH, from, toLengthsH, row, count);
    }

    /** Returns the sun of a slot that has been copied. */
    SunDay at(int slot) {
        return suns[slot];
    }

    private void find(int slot, int year) {
        SunDay sun = isDaily ? day(slot) : geometry.month(latitudeDeg, YearMonth.of(year, slot % SLOTS_PER_YEAR + 1));
        suns[slot] = sun;
        extraterrestrialMj[slot] = sun.extraterrestrialMj();
        dayLengthH[slot] = sun.dayLengthH();
        known.set(slot);
    }

    /** The formulas go by the day of the year alone, so both kinds of year share the trigonometry. */
    private SunDay day(int slot) {
        int twin = (slot + SLOTS_PER_YEAR) % suns.length;
        int month = MONTH_OF_SLOT[slot];
        return known.get(twin) ? suns[twin].inMonth(month) : geometry.day(latitude, month, slot % SLOTS_PER_YEAR + 1);
    }

    private static int[] monthsOfSlots() {
        int[] months = new int[2 * SLOTS_PER_YEAR];
        for (Month month : Month.values()) {
            Arrays.fill(months, month.firstDayOfYear(/* leapYear= */ false) - 1, SLOTS_PER_YEAR, month.getValue());
            Arrays.fill(
                    months,
                    SLOTS_PER_YEAR + month.firstDayOfYear(/* leapYear= */ true) - 1,
                    months.length,
                    month.getValue());
        }
        return months;
    }

    private static short[] slots() {
        short[] slots = new short[2 * SLOTS_PER_YEAR];
        for (short slot = 0; slot < slots.length; slot++) {
            slots[slot] = slot;
        }
        return slots;
    }
}
