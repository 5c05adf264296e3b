package org.radiation.io.internal.write;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.radiation.api.Table;
import org.radiation.api.TimeStep;
import org.radiation.api.Timeline;
import org.radiation.io.internal.text.Snippet;

/**
 * Prints one column's cells, each with the punctuation before it. For one thread, since it remembers the month.
 *
 * <p>One class serves all three kinds of column, because a virtual call for each cell costs as much as printing it.
 */
final class CellPrinter {
    private final Table.Field field;
    private final Snippet before;
    private final Snippet noValue;
    private final Snippet[] labels;

    private final String afterDate;

    /** The first date of each month, spelt out beforehand. Its other days differ only in two digits. */
    private final List<MonthOfRows> months = new ArrayList<>();

    private int month;

    CellPrinter(Table.Field field, String before, Syntax syntax) {
        this.field = field;
        this.before = Snippet.of(before);
        this.noValue = Snippet.of(before.concat(syntax.noValue));
        List<String> texts = field instanceof Table.Texts column ? column.labels() : List.of();
        this.labels = new Snippet[texts.size()];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = texts.get(i).isEmpty() ? noValue : Snippet.of(before.concat(syntax.text(texts.get(i))));
        }
        boolean isNumber =
                field instanceof Table.Dates dates && dates.timeline().step() == TimeStep.LONG_TERM_MONTHLY;
        this.afterDate = isNumber ? "" : syntax.dateQuote;
        if (field instanceof Table.Dates dates) {
            spellOutMonths(dates.timeline(), before.concat(afterDate));
        }
    }

    /** Returns the most bytes that a cell takes. */
    int maxBytes() {
        int longest = before.length() + Digits.MAX_BYTES;
        for (Snippet label : labels) {
            longest = Math.max(longest, label.length());
        }
        return longest;
    }

    /** Prints a cell, and returns the position after it. Up to {@link Snippet#OVERRUN} more bytes are overwritten. */
    int print(int row, byte[] out, int at) {
        if (field instanceof Table.Numbers numbers) {
            return printNumber(numbers.values().get(row), numbers.decimals(), out, at);
        }
        if (field instanceof Table.Texts texts) {
            return labels[labels.length == 1 ? 0 : texts.labelOfRow().applyAsInt(row)].copyTo(out, at);
        }
        return printDate(((Table.Dates) field).timeline(), row, out, at);
    }

    private int printNumber(double value, int decimals, byte[] out, int at) {
        return Double.isFinite(value)
                ? Digits.number(out, before.copyTo(out, at), value, decimals)
                : noValue.copyTo(out, at);
    }

    /** Rows must come in order. */
    private int printDate(Timeline timeline, int row, byte[] out, int at) {
        month += row == months.get(month).endRow() ? 1 : 0;
        MonthOfRows current = months.get(month);
        int end = current.firstDate().copyTo(out, at);
        if (timeline.step() == TimeStep.DAILY) {
            Digits.pair(out, end - afterDate.length() - 2, timeline.period(row) - current.periodBefore());
        }
        return end;
    }

    /** This is kept apart from printing, or the compiler would spend half a second on the calendar inside that loop. */
    private void spellOutMonths(Timeline timeline, String beforeDate) {
        int row = 0;
        while (row < timeline.size()) {
            LocalDate first = timeline.date(row);
            int periodBefore = timeline.period(row) - first.getDayOfMonth();
            int endRow = timeline.step() == TimeStep.DAILY
                    ? timeline.firstRowFrom(periodBefore + first.lengthOfMonth() + 1)
                    : row + 1;
            months.add(new MonthOfRows(
                    Snippet.of(beforeDate.concat(timeline.label(row)).concat(afterDate)), periodBefore, endRow));
            row = endRow;
        }
    }

    private record MonthOfRows(Snippet firstDate, int periodBefore, int endRow) {}
}
