package org.radiation.io.internal.read;

import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.Set;
import org.radiation.api.TimeStep;
import org.radiation.api.Variable;
import org.radiation.io.internal.layout.Dialect;
import org.radiation.io.internal.layout.Layout;
import org.radiation.io.internal.layout.Row;
import org.radiation.io.internal.layout.Unit;
import org.radiation.io.internal.layout.ValueColumn;
import org.radiation.io.internal.text.Cells;
import org.radiation.io.internal.text.Characters;
import org.radiation.io.internal.text.DecimalMark;
import org.radiation.io.internal.text.MissingValues;
import org.radiation.io.internal.text.Numeral;

/** Reads one variable's cells, and then converts them all to its unit. */
final class ValueParser {
    private static final Set<String> TRACES = Set.of("t", "tr", "trace", "traces", "traza", "ip");

    private final ValueColumn column;
    private final int index;
    private final DecimalMark mark;
    private final Dialect dialect;

    ValueParser(ValueColumn column, Layout layout) {
        this.column = column;
        this.index = column.index();
        this.mark = layout.mark();
        this.dialect = layout.grid().dialect();
    }

    double parse(Row row) {
        double value = row.cells().number(index, mark);
        return value == Cells.UNUSUAL ? parseUnusual(row) : value;
    }

    private double parseUnusual(Row row) {
        String cell = row.cells().text(index);
        if (MissingValues.isMarker(cell)) {
            return Double.NaN;
        }
        Numeral numeral = Numeral.parse(cell, mark).orElse(null);
        if (numeral != null && isHarmless(numeral.suffix())) {
            return numeral.value();
        }
        if (column.variable().equals(Variable.PRECIP_MM) && TRACES.contains(Characters.squeeze(cell))) {
            return 0;
        }
        throw row.failure(
                index,
                Characters.quote(cell) + " is not a number" + (numeral == null ? "" : " in this column's unit")
                        + "; mend or empty the cell, or ignore the column with --column '"
                        + column.variable().name() + "='");
    }

    private boolean isHarmless(String suffix) {
        return suffix.isEmpty()
                || column.hasUnit(suffix)
                || (dialect.has(Dialect.Quirk.REMARKS) && suffix.chars().noneMatch(Character::isDigit));
    }

    /** Converts in place. Codes that the provider does not document stay as they are, for the checks to flag. */
    void convert(double[] values, Rows rows) {
        Unit unit = column.unit();
        boolean isTotal = unit.per() == Unit.Per.MONTH;
        if (unit.hasScaleOf(Unit.PLAIN) && !isTotal && Double.isNaN(dialect.missingCode())) {
            return;
        }
        boolean hasTraces = dialect.has(Dialect.Quirk.MINUS_ONE_IS_TRACE)
                && List.of(Variable.SUNSHINE_H, Variable.PRECIP_MM).contains(column.variable());
        for (int row = 0; row < rows.size; row++) {
            double written = hasTraces && values[row] == -1 ? 0 : values[row];
            double converted = unit.convert(written) / (isTotal ? daysOf(rows.step, rows.periods[row]) : 1);
            if (written == dialect.missingCode()) {
                values[row] = Double.NaN;
            } else if (!isUndocumentedCode(written, converted)) {
                values[row] = converted;
            }
        }
    }

    /** In a provider's tenths of a degree, -99 is just a cold night. */
    private boolean isUndocumentedCode(double written, double converted) {
        boolean isProvidersValue = dialect.isProvider()
                && written < 0
                && converted >= column.variable().minimum();
        return !isProvidersValue && MissingValues.isCode(written, converted, column.variable());
    }

    private static int daysOf(TimeStep step, int month) {
        return Month.of(month % 12 + 1).length(step == TimeStep.MONTHLY && Year.isLeap(month / 12));
    }
}
