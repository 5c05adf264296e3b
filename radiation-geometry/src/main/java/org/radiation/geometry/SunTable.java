package org.radiation.geometry;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.radiation.api.Column;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Table;
import org.radiation.api.TimeStep;
import org.radiation.api.Timeline;

/**
 * The sun for every row of a record. Immutable.
 *
 * <p>The sun repeats each year, so the trigonometry is done once for each calendar day, however long the record.
 */
public final class SunTable {
    /** Leap years have slots of their own, after those of common years. */
    private static final int SLOTS_PER_YEAR = 366;

    private final Geometry geometry;
    private final Site site;
    private final Timeline timeline;
    private final SunDay[] slots = new SunDay[2 * SLOTS_PER_YEAR];
    private final short[] slotOfRow;
    private final Column extraterrestrialMj;
    private final Column dayLengthH;

    SunTable(Geometry geometry, Site site, Timeline timeline) {
        this.geometry = geometry;
        this.site = site;
        this.timeline = timeline;
        slotOfRow = new short[timeline.size()];
        if (timeline.step() == TimeStep.DAILY) {
            int row = 0;
            while (row < slotOfRow.length) {
                row = fillYearOfDays(row);
            }
        } else {
            fillMonths();
        }
        extraterrestrialMj = column(SunDay::extraterrestrialMj);
        dayLengthH = column(SunDay::dayLengthH);
    }

    /** Fills the rows of one calendar year, and returns the first row after them. */
    private int fillYearOfDays(int firstRow) {
        LocalDate newYear = timeline.date(firstRow).withDayOfYear(1);
        int firstPeriod = Math.toIntExact(newYear.toEpochDay());
        int endRow = timeline.firstRowFrom(firstPeriod + newYear.lengthOfYear());
        int firstSlot = newYear.isLeapYear() ? SLOTS_PER_YEAR : 0;
        if (!assignSlots(firstRow, endRow, firstSlot - firstPeriod)) {
            for (int row = firstRow; row < endRow; row++) {
                if (slots[slotOfRow[row]] == null) {
                    slots[slotOfRow[row]] = geometry.day(site.latitudeDeg(), timeline.date(row));
                }
            }
        }
        return endRow;
    }

    /** Gives rows their slots, and tells whether an earlier year has filled them all. */
    private boolean assignSlots(int fromRow, int toRow, int slotOfPeriodZero) {
        boolean filled = true;
        for (int row = fromRow; row < toRow; row++) {
            int slot = slotOfPeriodZero + timeline.period(row);
            slotOfRow[row] = (short) slot;
            filled &= slots[slot] != null;
        }
        return filled;
    }

    private void fillMonths() {
        for (int row = 0; row < slotOfRow.length; row++) {
            YearMonth month = YearMonth.from(timeline.date(row));
            int slot = (month.isLeapYear() ? SLOTS_PER_YEAR : 0) + month.getMonthValue();
            if (slots[slot] == null) {
                slots[slot] = geometry.month(site.latitudeDeg(), month);
            }
            slotOfRow[row] = (short) slot;
        }
    }

    /** Returns the formulas in use. */
    public Geometry geometry() {
        return geometry;
    }

    /** Returns the site. */
    public Site site() {
        return site;
    }

    /** Returns the rows' dates. */
    public Timeline timeline() {
        return timeline;
    }

    /** Returns the sun of one row. */
    public SunDay at(int row) {
        return slots[slotOfRow[row]];
    }

    /** Returns H0 for every row. */
    public Column extraterrestrialMj() {
        return extraterrestrialMj;
    }

    /** Returns the day length for every row. */
    public Column dayLengthH() {
        return dayLengthH;
    }

    private Column column(ToDoubleFunction<SunDay> quantity) {
        double[] ofSlot = new double[slots.length];
        Arrays.setAll(ofSlot, slot -> slots[slot] == null ? Double.NaN : quantity.applyAsDouble(slots[slot]));
        return Column.wrapUnsafe(spread(ofSlot, slotOfRow));
    }

    private static double[] spread(double[] ofSlot, short[] slotOfRow) {
        double[] values = new double[slotOfRow.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = ofSlot[slotOfRow[row]];
        }
        return values;
    }

    /** Returns the dates with {@code extraterrestrial_mj} and {@code daylength_h}. */
    public Table toTable() {
        return Table.keyedBy(site, timeline)
                .withNumbers("extraterrestrial_mj", extraterrestrialMj())
                .withNumbers("daylength_h", dayLengthH());
    }

    /**
     * Returns a cursor with which to call a model directly. It shows the columns as they are, without any checks.
     *
     * @param weather a record with the same rows as this table
     */
    public DayCursor cursor(Series weather) {
        if (weather.size() != timeline.size()) {
            throw new IllegalArgumentException("The record has " + weather.size() + " rows, not " + timeline.size());
        }
        return new DayCursor(this, weather);
    }
}
