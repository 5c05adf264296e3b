package org.radiation.io.internal.text;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number in any spelling: with either decimal mark, grouped thousands, an exponent, as h:mm, or with a unit after it.
 *
 * @param value the number
 * @param suffix the text after it; {@code h} for a duration such as 5:30
 */
public record Numeral(double value, String suffix) {
    private static final int MAX_LENGTH = 80;
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?)([.,]?\\d(?:[\\d.,]|[ '](?=\\d{3}(?!\\d)))*)(e[-+]?\\d{1,3})?\\s*(.*)");
    private static final Pattern DURATION = Pattern.compile("(\\d{1,3}) ?[:h] ?([0-5]\\d)(?::([0-5]\\d)| ?m| ?min)?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3})*");
    private static final Pattern DIGITS = Pattern.compile("\\d*");

    /** Reads a cell. The mark settles only what could be read both ways, such as 1,234. */
    public static Optional<Numeral> parse(String cell, DecimalMark mark) {
        if (cell.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String text = Characters.fold(cell);
        Matcher duration = DURATION.matcher(text);
        if (duration.matches()) {
            int seconds = duration.group(3) == null ? 0 : Integer.parseInt(duration.group(3));
            seconds += 3600 * Integer.parseInt(duration.group(1)) + 60 * Integer.parseInt(duration.group(2));
            return Optional.of(new Numeral(seconds / 3600.0, "h"));
        }
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return Optional.empty();
        }
        String exponent = Objects.requireNonNullElse(number.group(3), "");
        return withPoint(number.group(2), exponent.isEmpty() ? mark : null)
                .map(digits -> Double.parseDouble(number.group(1) + digits + exponent))
                .filter(Double::isFinite)
                .map(value -> new Numeral(value, number.group(4)));
    }

    /** Returns the digits with a decimal point and no grouping. Without a mark, a lone one is never grouping. */
    private static Optional<String> withPoint(String digits, @Nullable DecimalMark mark) {
        Matcher grouped = GROUPED.matcher(digits);
        if (mark != null && grouped.matches() && grouped.group(1).charAt(0) != mark.symbol) {
            return Optional.of(digits.replace(grouped.group(1), ""));
        }
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0 || !DIGITS.matcher(digits.substring(last + 1)).matches()) {
            return Optional.of(digits).filter(DIGITS.asMatchPredicate());
        }
        String whole = digits.substring(0, last);
        if (grouped.reset(whole).matches() && whole.indexOf(digits.charAt(last)) < 0) {
            whole = whole.replace(grouped.group(1), "");
        }
        return DIGITS.matcher(whole).matches()
                ? Optional.of(whole + "." + digits.substring(last + 1))
                : Optional.empty();
    }
}
