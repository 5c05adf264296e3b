package org.radiation.io.internal.layout;

import java.util.List;
import org.radiation.api.DataException;
import org.radiation.io.internal.text.Separator;
import org.radiation.io.internal.text.Span;
import org.radiation.io.internal.text.Text;

/** A table's rows and headings, before anything is known of what they mean. */
public final class Grid {
    private final Text body;
    private final Dialect dialect;
    private final Separator separator;
    private final List<Heading> headings;
    private final int[] edges;
    private final String preamble;

    /**
     * Creates one.
     *
     * @param body the text from the first row of data on
     * @param edges where the headings stand on the page, if blanks separate the cells
     * @param preamble the text above the header
     */
    Grid(Text body, Dialect dialect, Separator separator, List<Heading> headings, int[] edges, String preamble) {
        this.body = body;
        this.dialect = dialect;
        this.separator = separator;
        this.headings = headings;
        this.edges = edges;
        this.preamble = preamble;
    }

    /** Returns what messages call the table. */
    public String name() {
        return body.name();
    }

    public Span span() {
        return body.span();
    }

    public Dialect dialect() {
        return dialect;
    }

    /** Opens a cursor over all the rows. */
    public Row rows() {
        return rows(span());
    }

    /** Opens a cursor over some of the rows. */
    public Row rows(Span span) {
        return new Row(this, span);
    }

    /** Returns the cells of the first row, one for each heading. */
    List<String> firstRow() {
        try (Row row = rows()) {
            boolean any = row.next();
            return headings.stream()
                    .map(heading -> any ? row.cells().text(heading.index()) : "")
                    .toList();
        }
    }

    Text body() {
        return body;
    }

    Separator separator() {
        return separator;
    }

    List<Heading> headings() {
        return headings;
    }

    int[] edges() {
        return edges;
    }

    String preamble() {
        return preamble;
    }

    DataException failure(String problem) {
        return new DataException(name() + ": " + problem);
    }
}
