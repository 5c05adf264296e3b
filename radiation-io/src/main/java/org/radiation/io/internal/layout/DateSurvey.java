package org.radiation.io.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.radiation.api.TimeStep;
import org.radiation.io.internal.text.Characters;

/** Works out a table's {@link Dating}, reading only as many rows as it takes to be sure. */
final class DateSurvey {
    private static final int MIN_MONTHLY_ROWS = 3;

    private final Grid grid;
    private final Map<String, Meaning> chosen;
    private final @Nullable DateOrder givenOrder;
    private final List<String> firstRow;
    private final List<String> remarks = new ArrayList<>();

    DateSurvey(Grid grid, Map<String, Meaning> chosen, @Nullable DateOrder givenOrder) {
        this.grid = grid;
        this.chosen = chosen;
        this.givenOrder = givenOrder;
        this.firstRow = grid.firstRow();
    }

    /** Returns the dating, if some columns hold dates. */
    Optional<Dating> run() {
        return findColumns().map(columns -> {
            TimeStep step = step(columns);
            String from = columns.columns().stream()
                    .map(column -> grid.headings().get(column).label())
                    .collect(Collectors.joining(", "));
            String rows = step.name().toLowerCase(Locale.ROOT).replace("long_term_", "long-term ") + " rows";
            return new Dating(
                    columns,
                    step,
                    rows
                            + (from.isEmpty() ? "" : " by " + from)
                            + (remarks.isEmpty() ? "" : " (" + String.join("; ", remarks) + ")"));
        });
    }

    private int column(String role) {
        Meaning meaning = chosen.get(role);
        return meaning == null ? -1 : meaning.index();
    }

    private String dateUnit() {
        Meaning date = chosen.get(Roles.DATE);
        return date == null ? "" : Characters.squeeze(date.unit());
    }

    private Optional<DateColumns> findColumns() {
        if (grid.dialect().has(Dialect.Quirk.TWELVE_ROWS)) {
            return Optional.of(new DateColumns.ByLine(grid.span().firstLine()));
        }
        Meaning date = chosen.get(Roles.DATE);
        int day = column(Roles.DAY);
        if (date != null && date.rank() == Meaning.MAPPED) {
            return Optional.of(whole(date.index(), false));
        }
        if (date != null && spellsDate(date.index())) {
            return Optional.of(whole(date.index(), false));
        }
        if (day >= 0 && spellsDate(day)) {
            return Optional.of(whole(day, false));
        }
        boolean dateIsDay = day < 0 && date != null && date.rank() > Meaning.WEAK;
        return split(dateIsDay ? column(Roles.DATE) : day).or(this::unsplit);
    }

    private boolean spellsDate(int column) {
        return DateSpellings.anyStamp(firstRow.get(column)) >= 10_000;
    }

    private Optional<DateColumns> split(int day) {
        int year = column(Roles.YEAR);
        int month = column(Roles.MONTH);
        int dayOfYear = column(Roles.DAY_OF_YEAR);
        if (year < 0) {
            return Optional.empty();
        }
        if (firstRow.get(year).length() <= 2) {
            remarks.add("two-digit years are the latest that are past");
        }
        if (month >= 0 && (day >= 0 || dayOfYear < 0)) {
            return Optional.of(new DateColumns.Split(year, month, day));
        }
        if (dayOfYear >= 0) {
            return Optional.of(new DateColumns.Ordinal(year, dayOfYear));
        }
        return column(Roles.DAY) < 0 ? Optional.empty() : Optional.of(dayOfYearByValues(year, day));
    }

    private DateColumns dayOfYearByValues(int year, int day) {
        DateColumns ordinal = new DateColumns.Ordinal(year, day);
        try (Row row = grid.rows()) {
            while (row.next()) {
                if (Stamps.month(ordinal.stamp(row)) > 1) {
                    return ordinal;
                }
            }
        }
        throw grid.failure("there are years and days, but no months; if the days count from 1 January, say so with"
                + " --column 'doy=" + grid.headings().get(day).reference() + "'");
    }

    private Optional<DateColumns> unsplit() {
        Meaning date = chosen.get(Roles.DATE);
        if (date != null && (date.rank() > Meaning.WEAK || column(Roles.MONTH) < 0)) {
            return Optional.of(whole(date.index(), false));
        }
        if (column(Roles.MONTH) >= 0) {
            if (column(Roles.DAY) >= 0) {
                throw grid.failure("there are months and days, but no years; add a column of them, or ignore the days"
                        + " with --column 'day=' if the rows are long-term monthly means");
            }
            return Optional.of(whole(column(Roles.MONTH), true));
        }
        return IntStream.range(0, firstRow.size())
                .filter(column -> DateSpellings.isUnmistakable(firstRow.get(column)))
                .mapToObj(column -> whole(column, false))
                .findFirst();
    }

    private DateColumns whole(int column, boolean isMonth) {
        boolean hasDayOfYear = dateUnit().equals("yyddd");
        Optional<DateParts> first = DateParts.of(firstRow.get(column));
        if (first.filter(parts -> parts.hasShortYear() || (hasDayOfYear && parts.width(0) <= 5))
                .isPresent()) {
            remarks.add("two-digit years are the latest that are past");
        } else if (!hasDayOfYear && first.filter(DateParts::isSerial).isPresent()) {
            remarks.add("spreadsheet serial numbers");
        }
        DateOrder order = givenOrder != null ? givenOrder : orderInHeading().orElse(null);
        if (order == null) {
            DateOrders survey = new DateOrders(grid, column);
            order = survey.find();
            if (survey.mattered()) {
                remarks.add(order == DateOrder.DMY ? "day first" : "month first");
            }
        }
        return new DateColumns.Whole(
                column, new DateSpellings(order, grid.body().countsFrom1904(), hasDayOfYear), isMonth);
    }

    private Optional<DateOrder> orderInHeading() {
        String pattern = dateUnit();
        if (pattern.startsWith("ddmm") || pattern.startsWith("mmdd")) {
            return Optional.of(pattern.startsWith("dd") ? DateOrder.DMY : DateOrder.MDY);
        }
        return pattern.equals("yymmdd") ? Optional.of(DateOrder.YMD) : Optional.empty();
    }

    /** Spreadsheets and some providers date a month by its first or last day. */
    private TimeStep step(DateColumns columns) {
        if (dateUnit().equals("day") || dateUnit().equals("month")) {
            return dateUnit().equals("day") ? TimeStep.DAILY : TimeStep.MONTHLY;
        }
        BitSet months = new BitSet();
        boolean allFirst = true;
        boolean allLast = true;
        try (Row row = grid.rows()) {
            while ((allFirst || allLast) && row.next()) {
                int stamp = columns.stamp(row);
                if (stamp == Stamps.NONE) {
                    continue;
                }
                if (Stamps.step(stamp) != TimeStep.DAILY) {
                    return months.isEmpty() ? Stamps.step(stamp) : TimeStep.DAILY;
                }
                allFirst &= Stamps.day(stamp) == 1;
                allLast &= Stamps.day(stamp) == Stamps.daysInMonth(stamp);
                months.set(12 * Stamps.year(stamp) + Stamps.month(stamp));
            }
        }
        boolean hasNeighbours = months.stream().anyMatch(month -> months.get(month + 1));
        if ((allFirst || allLast) && months.cardinality() >= MIN_MONTHLY_ROWS && hasNeighbours) {
            remarks.add("every date is the " + (allFirst ? "first" : "last") + " of its month");
            return TimeStep.MONTHLY;
        }
        return TimeStep.DAILY;
    }
}
