package org.radiation.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.radiation.api.Table;
import org.radiation.io.internal.text.ByteSink;

/** CSV or JSON, printed straight into bytes. */
public final class TextDocument implements Document {
    /** Rows are kept in blocks of this size, so that none is copied or too large for the young generation. */
    private static final int BLOCK_BYTES = 1 << 18;

    private final Syntax syntax;
    private final OutputStream out;
    private boolean hasRows;

    private TextDocument(Syntax syntax, OutputStream out) {
        this.syntax = syntax;
        this.out = out;
    }

    /** Starts comma-separated values. */
    public static Document csv(OutputStream out) {
        return new TextDocument(Syntax.CSV, out);
    }

    /** Starts an array of objects. */
    public static Document json(OutputStream out) {
        return new TextDocument(Syntax.JSON, out);
    }

    @Override
    public Rows encode(Table table) {
        CellPrinter[] cells = new CellPrinter[table.fields().size()];
        byte[] rowEnd = CellPrinter.utf8(syntax.rowEnd);
        int maxRowBytes = rowEnd.length;
        for (int column = 0; column < cells.length; column++) {
            Table.Field field = table.fields().get(column);
            cells[column] = CellPrinter.of(field, syntax.before(column, field.name()), syntax);
            maxRowBytes += cells[column].maxBytes();
        }
        List<ByteSink> blocks = new ArrayList<>();
        int rows = cells.length == 0 ? 0 : table.size();
        for (int row = 0; row < rows; ) {
            int capacity = (int) Math.min((long) (rows - row) * maxRowBytes, Math.max(BLOCK_BYTES, maxRowBytes));
            ByteSink block = new ByteSink(capacity);
            while (row < rows && block.size() + maxRowBytes <= capacity) {
                block.setSize(printRow(cells, row++, rowEnd, block.array(), block.size()));
            }
            blocks.add(block);
        }
        return () -> append(blocks);
    }

    private static int printRow(CellPrinter[] cells, int row, byte[] rowEnd, byte[] out, int start) {
        int at = start;
        for (CellPrinter cell : cells) {
            at = cell.print(row, out, at);
        }
        return CellPrinter.copy(rowEnd, out, at);
    }

    private void append(List<ByteSink> blocks) throws IOException {
        for (ByteSink block : blocks) {
            // Every JSON row starts with a comma, which for the first must be the opening bracket.
            int skipped = syntax == Syntax.JSON && !hasRows ? 1 : 0;
            if (skipped > 0) {
                out.write('[');
            }
            out.write(block.array(), skipped, block.size() - skipped);
            hasRows = true;
        }
    }

    @Override
    public void begin(List<String> headings) throws IOException {
        if (syntax == Syntax.CSV) {
            out.write(CellPrinter.utf8(headings.stream().map(syntax::text).collect(Collectors.joining(",", "", "\n"))));
        }
    }

    @Override
    public void end() throws IOException {
        if (syntax == Syntax.JSON) {
            out.write(CellPrinter.utf8(hasRows ? "\n]\n" : "[]\n"));
        }
    }
}
