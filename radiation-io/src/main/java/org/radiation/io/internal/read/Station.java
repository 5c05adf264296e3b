package org.radiation.io.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.radiation.api.DataException;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Variable;
import org.radiation.io.internal.text.Axis;
import org.radiation.io.internal.text.Characters;

/** One station, in one file or several. */
public final class Station {
    private final String name;
    private final List<Part> parts;
    private final Sites sites;
    private final boolean skipConflicts;

    Station(String name, List<Part> parts, Sites sites, boolean skipConflicts) {
        this.name = name;
        this.parts = parts;
        this.sites = sites;
        this.skipConflicts = skipConflicts;
    }

    public String name() {
        return name;
    }

    public Set<Variable> variables() {
        Set<Variable> variables = new LinkedHashSet<>();
        parts.forEach(part -> variables.addAll(part.variables()));
        return variables;
    }

    /** Reads and merges the parts, one at a time, and adds what the user should know to the notes. */
    public Series read(List<String> notes) {
        Rows first = parts.get(0).read(notes);
        Merger merger = new Merger(first, skipConflicts);
        Site site = first.site;
        for (Part part : parts.subList(1, parts.size())) {
            Rows rows = part.read(notes);
            if (Sites.areApart(site, rows.site)) {
                throw new DataException(first.source + " and " + rows.source + " both hold station "
                        + Characters.quote(name) + ", but at different sites: rename one, or read them apart");
            }
            site = Axis.overlay(site, rows.site);
            merger.add(rows);
        }
        return merger.finish(sites.complete(site.withStation(name), aliases(), notes), notes);
    }

    /** Returns the site as far as it is known without reading the rows, and without the user's overrides. */
    Site expectedSite() {
        Site site = Site.unknown();
        for (Part part : parts) {
            site = Axis.overlay(site, part.site());
        }
        try {
            return sites.lookUp(site, aliases(), new ArrayList<>());
        } catch (DataException reportedOnReading) {
            return site;
        }
    }

    /** Returns the names under which a table of sites may list it. */
    private List<String> aliases() {
        List<String> aliases = new ArrayList<>(List.of(name));
        for (Part part : parts) {
            if (part.isAlone()) {
                aliases.addAll(List.of(
                        part.file().toString(), StationGroups.fileName(part.file()), StationGroups.stem(part.file())));
            }
        }
        return aliases;
    }
}
