package org.radiation.io.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.radiation.api.ConfigurationException;
import org.radiation.api.DataException;
import org.radiation.api.Site;
import org.radiation.api.Stations;
import org.radiation.io.internal.layout.Analysis;
import org.radiation.io.internal.layout.ColumnMapping;
import org.radiation.io.internal.layout.Content;
import org.radiation.io.internal.layout.Layout;
import org.radiation.io.internal.layout.Settings;
import org.radiation.io.internal.layout.SiteTable;
import org.radiation.io.internal.source.Inputs;
import org.radiation.io.internal.text.Failures;
import org.radiation.io.internal.text.Spool;

/** Collects files, and then says which stations they hold. It owns the scratch space that they are read from. */
public final class FileSet implements AutoCloseable {
    private final Settings settings;
    private final Spool spool = new Spool();
    private final Inputs inputs;
    private final List<Part> parts = new ArrayList<>();
    private final List<FailedPart> failed = new ArrayList<>();
    private final List<SiteTable> companions = new ArrayList<>();
    private final List<AutoCloseable> plugins = new ArrayList<>();
    private final Set<ColumnMapping> usedMappings = new HashSet<>();
    private final FileNotes notes = new FileNotes();

    public FileSet(Settings settings, InputStream standardInput) {
        this.settings = settings;
        this.inputs = new Inputs(spool, standardInput, settings.encoding());
    }

    /** Adds a file in a built-in format. */
    public void add(Path file) throws IOException {
        try {
            Content content = Analysis.of(Inputs.nameOf(file), inputs.open(file, settings.sheet()), settings, spool);
            if (content instanceof SiteTable table) {
                companions.add(table);
                notes.add(table.name(), List.of("a table of sites"));
            } else {
                add(file, (Layout) content);
            }
        } catch (DataException failure) {
            failed.add(new FailedPart(file, failure));
        }
    }

    private void add(Path file, Layout layout) {
        Collection<StationIndex.Entry> entries = StationIndex.of(layout, spool);
        for (StationIndex.Entry entry : entries) {
            parts.add(new TablePart(file, layout, entry, entries.size() == 1, settings.site()));
        }
        usedMappings.addAll(layout.usedMappings());
        notes.add(layout.grid().name(), layout.notes());
    }

    /** Adds a file that a plugin has opened. */
    public void add(Path file, String format, Stations stations) {
        if (stations instanceof AutoCloseable closeable) {
            plugins.add(closeable);
        }
        List<String> names = stations.names();
        for (int index = 0; index < names.size(); index++) {
            // Only its site can show whether a nameless station is part of another file's.
            Site site = names.equals(List.of("")) ? stations.read(index).site() : Site.unknown();
            parts.add(new PluginPart(file, stations, index, site.withStation(names.get(index)), names.size() == 1));
        }
        usedMappings.addAll(settings.columns());
        notes.add(file.toString(), List.of(format + "; " + stations.variables()));
    }

    /** Returns the stations of all the files, sorted by name. */
    public List<Station> stations() {
        SiteTable listed = listedSites();
        boolean hasSiteTable = listed != null || !companions.isEmpty();
        SortedMap<String, List<Part>> groups = StationGroups.of(parts, hasSiteTable);
        if (!failed.isEmpty()) {
            // A file that may be part of a lone station cannot be left out of it.
            if (parts.isEmpty() || (groups.size() == 1 && listed == null)) {
                throw failed.get(0).failure();
            }
            groups = StationGroups.of(
                    Stream.concat(parts.stream(), failed.stream()).toList(), true);
        }
        if (groups.isEmpty()) {
            throw new DataException("The files hold sites, but no weather: name the files of weather too");
        }
        checkMappings();
        Sites sites = new Sites(companions, listed, settings.site());
        List<Station> stations = new ArrayList<>();
        groups.forEach((name, group) -> stations.add(new Station(name, group, sites, settings.skipConflicts())));
        sites.checkOverrides(stations);
        if (groups.size() == 1 && parts.size() > 1) {
            notes.add("The " + parts.size() + " files of weather", List.of("merged by date, as one station"));
        }
        return stations;
    }

    private @Nullable SiteTable listedSites() {
        Path file = settings.sites();
        if (file == null) {
            return null;
        }
        try {
            return Analysis.sitesOf(Inputs.nameOf(file), inputs.open(file, ""), settings.forSites());
        } catch (IOException e) {
            throw Failures.cannotRead(file.toString(), e);
        }
    }

    private void checkMappings() {
        for (ColumnMapping mapping : settings.columns()) {
            if (mapping.needsColumn() && !usedMappings.contains(mapping)) {
                throw new ConfigurationException(
                        mapping + " matches no column; check the heading, or give its position, as in #3");
            }
        }
    }

    public List<String> notes() {
        return notes.lines();
    }

    @Override
    public void close() {
        spool.close();
        for (AutoCloseable plugin : plugins) {
            try {
                plugin.close();
            } catch (Exception ignored) {
                // It was only read from, so nothing is lost.
            }
        }
    }
}
