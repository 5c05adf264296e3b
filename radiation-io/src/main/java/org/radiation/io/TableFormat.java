package org.radiation.io;

import java.io.OutputStream;
import org.radiation.api.Table;

/** The formats in which a {@link TableWriter} writes. More may be added. */
public enum TableFormat {
    /** Aligned columns, for a terminal. */
    TABLE,
    /** Comma-separated UTF-8. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
    CSV,
    /** An array with one object for each row, and {@code null} for no value. */
    JSON,
    /** A workbook of one sheet, which holds at most 1,048,575 rows. */
    XLSX;

    /** Writes one table as a whole document. The stream is flushed, and stays open. */
    public void write(Table table, OutputStream out) {
        try (TableWriter writer = TableWriter.open(this, out)) {
            writer.write(table);
        }
    }
}
