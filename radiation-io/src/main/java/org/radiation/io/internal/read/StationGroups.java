package org.radiation.io.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.radiation.api.Site;
import org.radiation.io.internal.text.Axis;
import org.radiation.io.internal.text.Characters;

/**
 * Decides which parts are one station. Parts that have a name go by it. Files without one are a single station, unless
 * their sites, a table of sites or named stations beside them show a network; then they go by their stems.
 */
final class StationGroups {
    private StationGroups() {}

    /** Returns the parts of each station, sorted by its name. */
    static SortedMap<String, List<Part>> of(List<Part> parts, boolean hasSiteTable) {
        SortedMap<String, List<Part>> stations = new TreeMap<>();
        List<Part> unnamed = new ArrayList<>();
        for (Part part : parts) {
            String name = part.site().station();
            if (name.isEmpty() && part.isAlone()) {
                unnamed.add(part);
            } else {
                stations.computeIfAbsent(name, any -> new ArrayList<>()).add(part);
            }
        }
        boolean isNetwork = !stations.isEmpty() || (unnamed.size() > 1 && (hasSiteTable || differInSite(unnamed)));
        Map<String, List<Part>> byStem =
                unnamed.stream().collect(Collectors.groupingBy(part -> isNetwork ? stem(part.file()) : ""));
        byStem.forEach((stem, namesakes) -> {
            boolean needsFolder = isNetwork && differInSite(namesakes);
            for (Part part : namesakes) {
                String name = needsFolder ? part.file().resolveSibling(stem).toString() : stem;
                stations.computeIfAbsent(name, any -> new ArrayList<>()).add(part);
            }
        });
        stations.values()
                .forEach(group ->
                        group.sort(Comparator.comparing(part -> part.file().toString())));
        return stations;
    }

    private static boolean differInSite(List<Part> parts) {
        Site seen = Site.unknown();
        for (Part part : parts) {
            Site site = part.site();
            if (Sites.differ(Axis.LATITUDE, seen, site) || Sites.differ(Axis.LONGITUDE, seen, site)) {
                return true;
            }
            seen = Axis.overlay(site, seen);
        }
        return false;
    }

    static String fileName(Path file) {
        return Objects.toString(file.getFileName(), "");
    }

    static String stem(Path file) {
        return Characters.tidy(fileName(file).replaceFirst("(?i)(?<=.)(\\.[^.]*?)?(\\.gz)?$", ""));
    }
}
