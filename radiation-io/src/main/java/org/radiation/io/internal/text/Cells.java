package org.radiation.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cells of one line, as positions in its bytes. One instance serves line after line, and the usual spellings of
 * numbers and dates are read without creating any object. A column past the last cell reads as empty.
 */
public final class Cells {
    /** What {@link #number} returns for a cell that needs a closer look. */
    public static final double UNUSUAL = Double.POSITIVE_INFINITY;
    /** Splitting stops here, one past the limit, so that too many columns can be noticed. */
    public static final int ALL = Limits.COLUMNS + 1;

    private static final int MAX_EXACT_DIGITS = 15;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final Separator separator;
    private final int[] starts = new int[ALL];
    private final int[] ends = new int[ALL];
    private byte[] bytes = {};
    private int lineStart;
    private int count;

    public Cells(Separator separator) {
        this.separator = separator;
    }

    /** Splits a line that was kept. */
    public Cells split(byte[] line) {
        split(line, 0, line.length, true, ALL);
        return this;
    }

    void split(byte[] line, int from, int to, boolean hasQuote, int maxCells) {
        bytes = line;
        lineStart = from;
        if (separator.isBlank()) {
            splitAtBlanks(from, to);
        } else if (hasQuote) {
            splitQuoted(from, to, maxCells);
        } else {
            count = splitPlain(line, from, to, maxCells);
        }
    }

    private int splitPlain(byte[] line, int from, int to, int maxCells) {
        byte symbol = separator.symbol;
        int cell = 0;
        starts[0] = from;
        for (int at = from; at < to; at++) {
            if (line[at] == symbol) {
                ends[cell++] = at;
                if (cell == maxCells) {
                    return cell;
                }
                starts[cell] = at + 1;
            }
        }
        ends[cell] = to;
        return cell + 1;
    }

    private void splitQuoted(int from, int to, int maxCells) {
        count = 0;
        for (int at = from; at <= to && count < maxCells; at++) {
            int first = skipSpaces(at, to);
            int close = closingQuote(first, to);
            at = close < 0 ? first : skipSpaces(close + 1, to);
            if (close >= 0 && (at == to || bytes[at] == separator.symbol)) {
                add(first + 1, close);
                continue;
            }
            at = first;
            while (at < to && bytes[at] != separator.symbol) {
                at++;
            }
            add(first, at);
        }
    }

    private void splitAtBlanks(int from, int to) {
        count = 0;
        int at = from;
        while (at < to && count < ALL) {
            int first = at;
            int close = closingQuote(first, to);
            if (close >= 0) {
                add(first + 1, close);
                at = close + 1;
            } else if (isBlank(at)) {
                at++;
            } else {
                while (at < to && !endsCell(at, to)) {
                    at++;
                }
                add(first, at);
            }
        }
    }

    private boolean endsCell(int at, int to) {
        return isBlank(at) && (separator == Separator.SPACES || bytes[at] == '\t' || at + 1 == to || isBlank(at + 1));
    }

    private boolean isBlank(int at) {
        return bytes[at] == ' ' || bytes[at] == '\t';
    }

    private int closingQuote(int open, int to) {
        return open < to && bytes[open] == '"' ? Quotes.closing(bytes, open, to, true) : Quotes.NOT_QUOTED;
    }

    private int skipSpaces(int from, int to) {
        int at = from;
        while (at < to && bytes[at] == ' ') {
            at++;
        }
        return at;
    }

    private void add(int start, int end) {
        starts[count] = start;
        ends[count++] = end;
    }

    /** Returns the column of the page at which each cell starts and ends, in pairs. */
    public int[] edges() {
        int[] edges = new int[2 * count];
        int at = lineStart;
        int column = 0;
        for (int edge = 0; edge < edges.length; edge++) {
            int next = edge % 2 == 0 ? starts[edge / 2] : ends[edge / 2];
            column += Characters.width(Characters.decode(bytes, at, next));
            edges[edge] = column;
            at = next;
        }
        return edges;
    }

    /**
     * Moves each cell of a line with blanks in it to the heading that it lines up with, on the left or the right.
     *
     * @param headings the {@link #edges} of the header
     * @return false, with nothing moved, if some cell lines up with none
     */
    public boolean alignTo(int[] headings) {
        int[] own = edges();
        int width = headings.length / 2;
        int[] cellOfColumn = new int[width];
        Arrays.fill(cellOfColumn, -1);
        int placed = 0;
        for (int column = 0; column < width && placed < count; column++) {
            if (own[2 * placed] == headings[2 * column] || own[2 * placed + 1] == headings[2 * column + 1]) {
                cellOfColumn[column] = placed++;
            }
        }
        if (placed < count) {
            return false;
        }
        for (int column = width - 1; column >= 0; column--) {
            int cell = cellOfColumn[column];
            starts[column] = cell < 0 ? lineStart : starts[cell];
            ends[column] = cell < 0 ? lineStart : ends[cell];
        }
        count = width;
        return true;
    }

    public int count() {
        return count;
    }

    /** Returns a cell as {@linkplain Characters#tidy tidy} text. */
    public String text(int column) {
        if (column >= count) {
            return "";
        }
        String text = Characters.decode(bytes, starts[column], ends[column]);
        boolean quoted = starts[column] > lineStart && bytes[starts[column] - 1] == '"';
        return Characters.tidy(quoted ? text.replace("\"\"", "\"") : text);
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>(count);
        for (int column = 0; column < count; column++) {
            texts.add(text(column));
        }
        return texts;
    }

    /** Returns a copy of a cell's bytes. */
    public byte[] raw(int column) {
        return column < count ? Arrays.copyOfRange(bytes, starts[column], ends[column]) : new byte[0];
    }

    /** Tells whether a cell has exactly these bytes. */
    public boolean is(int column, byte[] raw) {
        if (column >= count || ends[column] - starts[column] != raw.length) {
            return false;
        }
        int start = starts[column];
        for (int i = 0; i < raw.length; i++) {
            if (bytes[start + i] != raw[i]) {
                return false;
            }
        }
        return true;
    }

    /** Returns a plain decimal number, correctly rounded; {@code NaN} for an empty cell; else {@link #UNUSUAL}. */
    public double number(int column, DecimalMark mark) {
        if (column >= count) {
            return Double.NaN;
        }
        int to = ends[column];
        int from = skipSpaces(starts[column], to);
        if (from == to) {
            return Double.NaN;
        }
        boolean negative = bytes[from] == '-';
        double magnitude = magnitude(bytes, negative ? from + 1 : from, to, mark.symbol);
        return negative && magnitude != UNUSUAL ? 0 - magnitude : magnitude;
    }

    private static double magnitude(byte[] line, int from, int to, char mark) {
        long digits = 0;
        int markAt = -1;
        for (int at = from; at < to; at++) {
            int digit = line[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (line[at] == mark && markAt < 0) {
                markAt = at;
            } else {
                return UNUSUAL;
            }
        }
        int length = markAt < 0 ? to - from : to - from - 1;
        if (length == 0 || length > MAX_EXACT_DIGITS) {
            return UNUSUAL;
        }
        // Both numbers are exact, so their quotient is the nearest double.
        return digits / POWERS[markAt < 0 ? 0 : to - markAt - 1];
    }

    /** Returns the digits of {@code yyyy-mm-dd} or {@code yyyymmdd} as one number; a negative one for anything else. */
    public int isoDate(int column) {
        if (column >= count) {
            return -1;
        }
        int at = starts[column];
        int length = ends[column] - at;
        int gap = length == 10 && bytes[at + 4] == '-' && bytes[at + 7] == '-' ? 1 : 0;
        if (length != 8 + 2 * gap) {
            return -1;
        }
        int century = pair(at);
        int year = pair(at + 2);
        int month = pair(at + 4 + gap);
        int day = pair(at + 6 + 2 * gap);
        return (century | year | month | day) < 0 ? -1 : ((century * 100 + year) * 100 + month) * 100 + day;
    }

    private int pair(int at) {
        int tens = bytes[at] - '0';
        int units = bytes[at + 1] - '0';
        return (tens | units | (9 - tens) | (9 - units)) < 0 ? -1 : 10 * tens + units;
    }
}
