package org.radiation.io.internal.read;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.radiation.api.Site;
import org.radiation.api.Variable;
import org.radiation.io.internal.layout.Layout;
import org.radiation.io.internal.text.Axis;
import org.radiation.io.internal.text.Failures;

/**
 * A station in a table.
 *
 * @param overridden what the user has said of the site
 */
record TablePart(Path file, Layout layout, StationIndex.Entry entry, boolean isAlone, Site overridden) implements Part {
    @Override
    public Site site() {
        String name = entry.site.station();
        Site above = layout.listedSites().getOrDefault(name, isAlone ? layout.site() : Site.unknown());
        return Axis.overlay(above, entry.site)
                .withStation(name.isEmpty() && isAlone ? layout.site().station() : name);
    }

    @Override
    public Collection<Variable> variables() {
        return layout.variables();
    }

    @Override
    public Rows read(List<String> notes) {
        Rows rows = new RowParser(layout, entry.rows, overridden).parse(entry.spans, notes);
        if (!isAlone && entry.site.station().isEmpty()) {
            throw Failures.at(rows.source, rows.lines[0], "this row names no station, though others do; fill it in");
        }
        rows.site = Axis.overlay(site(), rows.site);
        return rows;
    }
}
