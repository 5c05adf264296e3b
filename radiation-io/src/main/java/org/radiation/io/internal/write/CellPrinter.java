package org.radiation.io.internal.write;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.function.IntUnaryOperator;
import org.radiation.api.Column;
import org.radiation.api.Table;
import org.radiation.api.TimeStep;
import org.radiation.api.Timeline;

/** Prints one column's cells, each with the punctuation before it. For one thread, since it remembers the month. */
abstract sealed class CellPrinter {
    static CellPrinter of(Table.Field field, String before, Syntax syntax) {
        if (field instanceof Table.Numbers numbers) {
            return new NumberPrinter(numbers, before, syntax);
        }
        if (field instanceof Table.Texts texts) {
            return new TextPrinter(texts, before, syntax);
        }
        return new DatePrinter(((Table.Dates) field).timeline(), before, syntax);
    }

    /** Returns the most bytes that a cell takes. */
    abstract int maxBytes();

    /** Prints a cell, and returns the position after it. */
    abstract int print(int row, byte[] out, int at);

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static int copy(byte[] bytes, byte[] out, int at) {
        if (bytes.length == 1) {
            out[at] = bytes[0];
        } else {
            System.arraycopy(bytes, 0, out, at, bytes.length);
        }
        return at + bytes.length;
    }

    private static final class NumberPrinter extends CellPrinter {
        private final Column values;
        private final int decimals;
        private final byte[] before;
        private final byte[] noValue;

        NumberPrinter(Table.Numbers numbers, String before, Syntax syntax) {
            this.values = numbers.values();
            this.decimals = numbers.decimals();
            this.before = utf8(before);
            this.noValue = utf8(before + syntax.noValue);
        }

        @Override
        int maxBytes() {
            return before.length + Digits.MAX_BYTES;
        }

        @Override
        int print(int row, byte[] out, int at) {
            double value = values.get(row);
            return Double.isFinite(value)
                    ? Digits.number(out, copy(before, out, at), value, decimals)
                    : copy(noValue, out, at);
        }
    }

    private static final class TextPrinter extends CellPrinter {
        private final byte[][] labels;
        private final IntUnaryOperator labelOfRow;

        TextPrinter(Table.Texts texts, String before, Syntax syntax) {
            this.labelOfRow = texts.labelOfRow();
            this.labels = new byte[texts.labels().size()][];
            for (int i = 0; i < labels.length; i++) {
                String label = texts.labels().get(i);
                labels[i] = utf8(before + (label.isEmpty() ? syntax.noValue : syntax.text(label)));
            }
        }

        @Override
        int maxBytes() {
            int longest = 0;
            for (byte[] label : labels) {
                longest = Math.max(longest, label.length);
            }
            return longest;
        }

        @Override
        int print(int row, byte[] out, int at) {
            return copy(labels[labelOfRow.applyAsInt(row)], out, at);
        }
    }

    private static final class DatePrinter extends CellPrinter {
        private static final int MAX_LABEL_BYTES = 20;

        private final Timeline timeline;
        private final String before;
        private final String quote;
        /** The last cell that was spelt out. Later days of its month differ only in two digits. */
        private byte[] cell = {};

        private int dayAt;
        private int periodBeforeMonth;
        private int daysInMonth;

        DatePrinter(Timeline timeline, String before, Syntax syntax) {
            this.timeline = timeline;
            this.quote = timeline.step() == TimeStep.LONG_TERM_MONTHLY ? "" : syntax.dateQuote;
            this.before = before + quote;
        }

        @Override
        int maxBytes() {
            return utf8(before).length + MAX_LABEL_BYTES;
        }

        @Override
        int print(int row, byte[] out, int at) {
            int day = timeline.period(row) - periodBeforeMonth;
            if (day < 1 || day > daysInMonth) {
                spellOut(row);
                return copy(cell, out, at);
            }
            int end = copy(cell, out, at);
            Digits.pair(out, at + dayAt, day);
            return end;
        }

        private void spellOut(int row) {
            cell = utf8(before.concat(timeline.label(row)).concat(quote));
            if (timeline.step() == TimeStep.DAILY) {
                LocalDate date = timeline.date(row);
                dayAt = cell.length - quote.length() - 2;
                periodBeforeMonth = timeline.period(row) - date.getDayOfMonth();
                daysInMonth = date.lengthOfMonth();
            }
        }
    }
}
