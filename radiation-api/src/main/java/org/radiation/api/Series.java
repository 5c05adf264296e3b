package org.radiation.api;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * One station's record: a site, dates, and a column for each variable. Immutable.
 *
 * <pre>{@code
 * Series.of(Site.atLatitude(52), Timeline.days(LocalDate.of(2021, 6, 21), 2)).with(Variable.SUNSHINE_H, 8, 3.5)
 * }</pre>
 */
public final class Series {
    private final Site site;
    private final Timeline timeline;
    private final Map<Variable, Column> columns;

    private Series(Site site, Timeline timeline, Map<Variable, Column> columns) {
        this.site = site;
        this.timeline = timeline;
        this.columns = columns;
    }

    /** Returns a record without columns. */
    public static Series of(Site site, Timeline timeline) {
        return new Series(site, timeline, Map.of());
    }

    /** Returns a copy with a column added or replaced; {@code NaN} means no value. */
    public Series with(Variable variable, double... values) {
        return with(variable, Column.of(values));
    }

    /** Returns a copy with a column added or replaced. */
    public Series with(Variable variable, Column column) {
        if (column.size() != size()) {
            throw new IllegalArgumentException(variable + " has " + column.size() + " values for " + size() + " dates");
        }
        Map<Variable, Column> all = new LinkedHashMap<>(columns);
        all.put(variable, column);
        return new Series(site, timeline, all);
    }

    /** Returns a copy at another site. */
    public Series withSite(Site site) {
        return new Series(site, timeline, columns);
    }

    /** Returns a copy with only those of its columns that are named. */
    public Series select(Collection<Variable> variables) {
        Map<Variable, Column> kept = new LinkedHashMap<>(columns);
        kept.keySet().retainAll(variables);
        return new Series(site, timeline, kept);
    }

    /** Returns the site. */
    public Site site() {
        return site;
    }

    /** Returns the dates. */
    public Timeline timeline() {
        return timeline;
    }

    /** Returns the number of rows. */
    public int size() {
        return timeline.size();
    }

    /** Returns the variables that have a column, even an empty one. */
    public Set<Variable> variables() {
        return Collections.unmodifiableSet(columns.keySet());
    }

    /** Returns a variable's column; one without any value if the record lacks it. */
    public Column column(Variable variable) {
        Column column = columns.get(variable);
        return column != null ? column : Column.generate(size(), row -> Double.NaN);
    }

    @Override
    public String toString() {
        return site + ": " + size() + " rows of " + variables();
    }
}
