package org.radiation.io.internal.layout;

import org.radiation.io.internal.text.SerialDates;

/**
 * Reads the date in one cell as a {@linkplain Stamps stamp}.
 *
 * @param order how to read a date such as 01/02/03
 * @param countsFrom1904 where serial numbers start
 * @param hasDayOfYear whether five digits are yyddd, and not a serial number
 */
record DateSpellings(DateOrder order, boolean countsFrom1904, boolean hasDayOfYear) {
    /** Tells whether a cell is what a row of data has and a header has not. */
    static boolean isNumberOrDate(String cell) {
        boolean hasDigit = false;
        boolean isNumeric = true;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            hasDigit |= Character.isDigit(c);
            isNumeric &= Character.isDigit(c) || "+-.,".indexOf(c) >= 0;
        }
        return (hasDigit && isNumeric) || (!Roles.isCanonical(cell) && anyStamp(cell) != Stamps.NONE);
    }

    /** Tells whether a cell is a date that cannot be a plain number. */
    static boolean isUnmistakable(String cell) {
        return anyStamp(cell) != Stamps.NONE && !cell.matches("\\d*[.,]?\\d*");
    }

    /** Reads a cell in whichever order makes it a date. */
    static int anyStamp(String cell) {
        return DateParts.of(cell)
                .map(parts -> Math.max(
                        new DateSpellings(DateOrder.DMY, false, false).stamp(parts),
                        new DateSpellings(DateOrder.MDY, false, false).stamp(parts)))
                .orElse(Stamps.NONE);
    }

    int stamp(DateParts parts) {
        if (parts.namedMonth() != 0) {
            return withMonthName(parts);
        }
        return switch (parts.count()) {
            case 1 -> runTogether(parts);
            case 2 ->
                parts.isSerial() || (parts.width(0) > 4 && parts.number(1) == 0) ? runTogether(parts) : pair(parts);
            case 3 -> triple(parts);
            default -> Stamps.NONE;
        };
    }

    private int withMonthName(DateParts parts) {
        int month = parts.namedMonth();
        if (parts.count() == 0) {
            return Stamps.ofLongTermMonth(month);
        }
        if (parts.count() == 1) {
            return parts.width(0) == 4 || parts.isShortMonth() ? Stamps.ofMonth(year(parts, 0), month) : Stamps.NONE;
        }
        int yearAt = parts.width(0) == 4 || (order == DateOrder.YMD && parts.width(1) <= 2) ? 0 : 1;
        return parts.count() == 2 ? Stamps.ofDay(year(parts, yearAt), month, parts.number(1 - yearAt)) : Stamps.NONE;
    }

    private int runTogether(DateParts parts) {
        long digits = parts.number(0);
        if (hasDayOfYear && parts.width(0) <= 5) {
            return Stamps.ofDayOfYear(Stamps.fullYear(digits / 1000), digits % 1000);
        }
        if (parts.isSerial()) {
            return Stamps.of(SerialDates.toDate((double) digits, countsFrom1904));
        }
        return switch (parts.width(0)) {
            case 6 -> Stamps.ofMonth(digits / 100, digits % 100);
            case 7 -> Stamps.ofDayOfYear(digits / 1000, digits % 1000);
            case 8, 10, 12, 14 -> {
                long date = digits / (long) Math.pow(10, parts.width(0) - 8);
                yield Stamps.ofDay(date / 10_000, date / 100 % 100, date % 100);
            }
            default -> Stamps.NONE;
        };
    }

    private static int pair(DateParts parts) {
        if (parts.width(0) != 4) {
            return Stamps.ofMonth(parts.number(1), parts.number(0));
        }
        if (parts.isDotted() && parts.width(1) != 2) {
            // A decimal year, or an October that has lost its zero.
            return Stamps.NONE;
        }
        return parts.width(1) == 3
                ? Stamps.ofDayOfYear(parts.number(0), parts.number(1))
                : Stamps.ofMonth(parts.number(0), parts.number(1));
    }

    private int triple(DateParts parts) {
        return switch (parts.needsOrder() ? order : DateOrder.YMD) {
            case YMD -> Stamps.ofDay(year(parts, 0), parts.number(1), parts.number(2));
            case DMY -> Stamps.ofDay(year(parts, 2), parts.number(1), parts.number(0));
            case MDY -> Stamps.ofDay(year(parts, 2), parts.number(0), parts.number(1));
            case UNKNOWN -> Stamps.NONE;
        };
    }

    private static long year(DateParts parts, int place) {
        return parts.width(place) == 2 ? Stamps.fullYear(parts.number(place)) : parts.number(place);
    }
}
