package org.radiation.io.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.radiation.api.ConfigurationException;
import org.radiation.api.Site;
import org.radiation.io.internal.layout.SiteTable;
import org.radiation.io.internal.text.Axis;
import org.radiation.io.internal.text.Characters;

/** Where sites come from besides a station's own rows: the provider's list, then {@code --sites}, then the flags. */
final class Sites {
    private static final double SAME_WITHIN_DEG = 0.01;
    private static final double SAME_WITHIN_M = 1;

    private final List<SiteTable> companions;
    private final @Nullable SiteTable listed;
    private final Site overrides;

    /**
     * Creates one.
     *
     * @param companions tables of sites among the input files, which only fill in what the weather files lack
     */
    Sites(List<SiteTable> companions, @Nullable SiteTable listed, Site overrides) {
        this.companions = companions;
        this.listed = listed;
        this.overrides = overrides;
    }

    /** Tells whether two sites are known to be too far apart for one station. */
    static boolean areApart(Site one, Site other) {
        return Math.abs(one.latitudeDeg() - other.latitudeDeg()) > SiteTracker.MAX_MOVE_DEG
                || Math.abs(one.longitudeDeg() - other.longitudeDeg()) > SiteTracker.MAX_MOVE_DEG;
    }

    /** Tells whether two sites are both known along an axis, and differ there by more than rounding. */
    static boolean differ(Axis axis, Site one, Site other) {
        return Math.abs(axis.of(one) - axis.of(other)) > (axis == Axis.ELEVATION ? SAME_WITHIN_M : SAME_WITHIN_DEG);
    }

    Site complete(Site own, List<String> aliases, List<String> notes) {
        return override(lookUp(own, aliases, notes), overrides, Axis::flag, notes);
    }

    Site lookUp(Site own, List<String> aliases, List<String> notes) {
        Site site = own;
        for (SiteTable companion : companions) {
            site = Axis.overlay(companion.find(aliases).orElse(Site.unknown()), site);
        }
        site = site.withStation(own.station());
        if (listed == null) {
            return site;
        }
        Optional<Site> found = listed.find(aliases);
        if (found.isEmpty()) {
            String name = own.station().isEmpty() ? aliases.get(aliases.size() - 1) : own.station();
            notes.add(Characters.quote(name) + " is not listed in " + listed.name());
        }
        return override(site, found.orElse(Site.unknown()), axis -> "--sites", notes);
    }

    private static Site override(Site site, Site given, Function<Axis, String> flag, List<String> notes) {
        for (Axis axis : Axis.values()) {
            if (differ(axis, site, given)) {
                notes.add(flag.apply(axis) + " replaces the file's " + axis.column() + " of " + (float) axis.of(site)
                        + " with " + (float) axis.of(given));
            }
        }
        return Axis.overlay(site, given);
    }

    /** Refuses a flag that would put stations that are known to be apart in one place. */
    void checkOverrides(List<Station> stations) {
        for (Axis axis : Axis.values()) {
            if (Double.isNaN(axis.of(overrides)) || stations.size() < 2) {
                continue;
            }
            List<Site> known = stations.stream()
                    .map(Station::expectedSite)
                    .filter(site -> !Double.isNaN(axis.of(site)))
                    .toList();
            if (known.stream().anyMatch(site -> differ(axis, site, known.get(0)))) {
                throw new ConfigurationException(axis.flag() + " cannot apply to " + stations.size()
                        + " stations at different sites: leave it out, or list the stations with --sites");
            }
        }
    }
}
