package org.radiation.io.internal.write;

import java.time.LocalDate;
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
    private final String beforeDate;
    private final String afterDate;

    /** The last date that was spelt out. Later days of its month differ only in two digits. */
    private Snippet date = Snippet.EMPTY;

    private int periodBeforeMonth;
    private int daysInMonth;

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
        this.beforeDate = before.concat(afterDate);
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

    private int printDate(Timeline timeline, int row, byte[] out, int at) {
        int day = timeline.period(row) - periodBeforeMonth;
        if (day < 1 || day > daysInMonth) {
            spellOut(timeline, row);
            return date.copyTo(out, at);
        }
        int end = date.copyTo(out, at);
        Digits.pair(out, end - afterDate.length() - 2, day);
        return end;
    }

    private void spellOut(Timeline timeline, int row) {
        date = Snippet.of(beforeDate.concat(timeline.label(row)).concat(afterDate));
        if (timeline.step() == TimeStep.DAILY) {
            LocalDate day = timeline.date(row);
            periodBeforeMonth = timeline.period(row) - day.getDayOfMonth();
            daysInMonth = day.lengthOfMonth();
        }
    }
}
