package org.radiation.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.radiation.io.internal.text.Axis;
import org.radiation.io.internal.text.Cells;
import org.radiation.io.internal.text.DecimalMark;
import org.radiation.io.internal.text.MissingValues;

/**
 * A column of latitudes, longitudes or elevations.
 *
 * @param index its position
 * @param unit feet, or degrees south or west, if the heading says so
 */
public record SiteColumn(int index, Axis axis, Unit unit) {
    static List<SiteColumn> among(Map<String, Meaning> chosen) {
        List<SiteColumn> columns = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Meaning meaning = chosen.get(axis.column());
            if (meaning != null) {
                Unit unit = Quantity.of(axis.column()).unit(meaning.unit()).orElse(Unit.PLAIN);
                columns.add(new SiteColumn(meaning.index(), axis, unit));
            }
        }
        return columns;
    }

    /**
     * Returns a row's value, or {@code NaN} if it has none.
     *
     * @throws DataException if the cell holds something else
     */
    public double read(Row row) {
        double written = row.cells().number(index, DecimalMark.POINT);
        if (written == Cells.UNUSUAL) {
            String cell = row.cells().text(index);
            written = axis.parse(cell);
            if (Double.isNaN(written) && !MissingValues.isMarker(cell)) {
                throw row.failure(index, axis.complaint(cell));
            }
        }
        if (Double.isNaN(written) || axis.isMissingCode(written)) {
            return Double.NaN;
        }
        // Under a heading that says south, a minus sign says the same again.
        double value = unit.multiplier() < 0 ? -Math.abs(written) : unit.convert(written);
        if (!axis.allows(value)) {
            throw row.failure(index, axis.complaint(row.cells().text(index)));
        }
        return value;
    }
}
