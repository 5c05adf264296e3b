package org.radiation.io.internal.layout;

import org.radiation.api.DataException;
import org.radiation.io.internal.text.Cells;
import org.radiation.io.internal.text.Failures;
import org.radiation.io.internal.text.Limits;
import org.radiation.io.internal.text.Lines;
import org.radiation.io.internal.text.Snippet;
import org.radiation.io.internal.text.Span;

/** A cursor over the rows of a {@link Grid}, split into cells under their headings. */
public final class Row implements AutoCloseable {
    private static final Snippet STATUS_MARK = Snippet.of("-999");

    /** How a row's cells match the headings. */
    public enum Fit {
        EXACT,
        /** The last cells are left out, as some programs do with empty ones. */
        SHORT,
        /** There are too many cells, or too few to tell which is which. */
        BROKEN
    }

    private final Grid grid;
    private final Lines lines;
    private final Cells cells;
    private final int width;
    private final boolean hasStatusRows;
    private Fit fit = Fit.EXACT;

    Row(Grid grid, Span span) {
        this.grid = grid;
        this.lines = new Lines(grid.name(), span);
        this.cells = new Cells(grid.separator());
        this.width = grid.headings().size();
        this.hasStatusRows = grid.dialect().has(Dialect.Quirk.STATUS_ROWS);
    }

    /** Moves to the next row, if there is one. */
    public boolean next() {
        while (lines.next()) {
            splitAll();
            if (!hasStatusRows || !cells.is(0, STATUS_MARK)) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next row, and splits it only as far as one column. */
    public boolean nextUpTo(int column) {
        if (grid.separator().isBlank()) {
            return next();
        }
        if (!lines.next()) {
            return false;
        }
        lines.split(cells, column + 1);
        return true;
    }

    /** Splits the whole row. */
    public void splitAll() {
        lines.split(cells, Cells.ALL);
        fit = cells.count() == width ? Fit.EXACT : refit(grid, cells);
    }

    /** Judges a line that has more or fewer cells than headings, and aligns it where that helps. */
    static Fit refit(Grid grid, Cells cells) {
        int width = grid.headings().size();
        if (cells.count() < width) {
            if (grid.separator().isBlank()) {
                return grid.edges().length > 0 && cells.alignTo(grid.edges()) ? Fit.EXACT : Fit.BROKEN;
            }
            return grid.headings().get(cells.count()).text().isEmpty() ? Fit.EXACT : Fit.SHORT;
        }
        for (int column = width; column < cells.count(); column++) {
            if (!cells.text(column).isEmpty() && !grid.dialect().has(Dialect.Quirk.REMARKS)) {
                return Fit.BROKEN;
            }
        }
        return cells.count() > Limits.COLUMNS ? Fit.BROKEN : Fit.EXACT;
    }

    public Cells cells() {
        return cells;
    }

    public Lines line() {
        return lines;
    }

    public Fit fit() {
        return fit;
    }

    /** Returns the error for a row that is {@link Fit#BROKEN}. */
    public DataException misfit() {
        if (cells.count() > Limits.COLUMNS) {
            return failure(Limits.TOO_MANY_COLUMNS);
        }
        String remedy = cells.count() < width
                ? "write NA in each empty cell"
                : "put quotes around any cell that holds the separator, such as a number with a decimal comma";
        return failure("there are " + cells.count() + " cells under " + width + " headings; " + remedy);
    }

    public DataException failure(String problem) {
        return Failures.at(grid.name(), lines.number(), problem);
    }

    public DataException failure(int column, String problem) {
        return Failures.at(
                grid.name(), lines.number(), grid.headings().get(column).label(), problem);
    }

    @Override
    public void close() {
        lines.close();
    }
}
