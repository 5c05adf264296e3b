package org.radiation.io.internal.layout;

import java.util.List;
import org.radiation.io.internal.text.Cells;
import org.radiation.io.internal.text.DecimalMark;
import org.radiation.io.internal.text.Numeral;

/** Where a table keeps its dates, and how to read them as {@linkplain Stamps stamps}. */
public sealed interface DateColumns {
    /** Returns a row's date, or {@link Stamps#NONE}. The day may still lie past the end of its month. */
    int stamp(Row row);

    /** Returns the positions of the columns. */
    List<Integer> columns();

    /** A date in one cell. If that is headed {@code month}, a number from 1 to 12 is a long-term mean. */
    final class Whole implements DateColumns {
        private final int column;
        private final DateSpellings spellings;
        private final boolean isMonth;

        Whole(int column, DateSpellings spellings, boolean isMonth) {
            this.column = column;
            this.spellings = spellings;
            this.isMonth = isMonth;
        }

        @Override
        public int stamp(Row row) {
            int iso = row.cells().isoDate(column);
            return iso >= 0 ? Stamps.ofDay(Stamps.year(iso), Stamps.month(iso), Stamps.day(iso)) : spelt(row.cells());
        }

        private int spelt(Cells cells) {
            long month = isMonth ? wholeNumber(cells, column) : -1;
            if (month >= 1 && month <= 12) {
                return Stamps.ofLongTermMonth(month);
            }
            return DateParts.of(cells.text(column)).map(spellings::stamp).orElse(Stamps.NONE);
        }

        @Override
        public List<Integer> columns() {
            return List.of(column);
        }
    }

    /** A year, a month by its number or name, and a day unless that is negative. */
    record Split(int year, int month, int day) implements DateColumns {
        @Override
        public int stamp(Row row) {
            Cells cells = row.cells();
            long fullYear = Stamps.fullYear(wholeNumber(cells, year));
            long number = wholeNumber(cells, month);
            if (number < 0) {
                int named = DateSpellings.anyStamp(cells.text(month));
                number = named == Stamps.NONE ? 0 : Stamps.month(named);
            }
            return day < 0 ? Stamps.ofMonth(fullYear, number) : Stamps.ofDay(fullYear, number, wholeNumber(cells, day));
        }

        @Override
        public List<Integer> columns() {
            return day < 0 ? List.of(year, month) : List.of(year, month, day);
        }
    }

    /** A year, and a day counted from 1 January. */
    record Ordinal(int year, int day) implements DateColumns {
        @Override
        public int stamp(Row row) {
            return Stamps.ofDayOfYear(Stamps.fullYear(wholeNumber(row.cells(), year)), wholeNumber(row.cells(), day));
        }

        @Override
        public List<Integer> columns() {
            return List.of(year, day);
        }
    }

    /** No dates, but twelve lines from January on. */
    record ByLine(long januaryLine) implements DateColumns {
        @Override
        public int stamp(Row row) {
            return Stamps.ofLongTermMonth(row.line().number() - januaryLine + 1);
        }

        @Override
        public List<Integer> columns() {
            return List.of();
        }
    }

    /** Returns a cell's number, or a negative one if it has no whole number. */
    private static long wholeNumber(Cells cells, int column) {
        double value = cells.number(column, DecimalMark.POINT);
        if (value == Cells.UNUSUAL) {
            value = Numeral.parse(cells.text(column), DecimalMark.POINT)
                    .filter(numeral -> numeral.suffix().isEmpty())
                    .map(Numeral::value)
                    .orElse(Double.NaN);
        }
        return value == Math.rint(value) ? (long) value : -1;
    }
}
