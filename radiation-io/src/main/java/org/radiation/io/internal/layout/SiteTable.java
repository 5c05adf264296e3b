package org.radiation.io.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.radiation.api.DataException;
import org.radiation.api.Site;
import org.radiation.io.internal.text.Characters;
import org.radiation.io.internal.text.FormulaGuard;
import org.radiation.io.internal.text.Limits;

/** A table of stations and where they are. */
public final class SiteTable implements Content {
    private final String name;
    private final Map<String, Site> sites = new HashMap<>();
    private final Map<String, DataException> faults = new HashMap<>();

    /** Reads one. A provider lists each move of a station, and the last counts; others must agree with themselves. */
    SiteTable(Grid grid, List<Integer> keyColumns, List<SiteColumn> siteColumns) {
        name = grid.name();
        if (grid.span().length() > Limits.SITE_TABLE_BYTES) {
            throw grid.failure("a table of sites may have at most 8 MB; if this one holds weather, name a column of"
                    + " it with --column");
        }
        try (Row row = grid.rows()) {
            while (row.next()) {
                for (int column : keyColumns) {
                    add(keyOf(FormulaGuard.restore(row.cells().text(column))), row, siteColumns, grid.dialect());
                }
            }
        }
    }

    /** A faulty row fails only the station that needs it. */
    private void add(String key, Row row, List<SiteColumn> columns, Dialect dialect) {
        if (key.isEmpty() || faults.containsKey(key)) {
            return;
        }
        try {
            if (row.fit() == Row.Fit.BROKEN) {
                throw row.misfit();
            }
            Site site = Site.unknown();
            for (SiteColumn column : columns) {
                site = column.axis().set(site, column.read(row));
            }
            Site earlier = sites.put(key, site);
            if (earlier != null && !dialect.isProvider() && !earlier.equals(site)) {
                throw row.failure(Characters.quote(key) + " is listed before at another site; keep one of the rows");
            }
        } catch (DataException fault) {
            if (faults.size() >= Limits.FAULTY_SITES) {
                throw fault;
            }
            faults.put(key, fault);
        }
    }

    /** Names match in any case, and numbers with or without leading zeros. */
    private static String keyOf(String name) {
        return Characters.tidy(name).toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
    }

    public String name() {
        return name;
    }

    /** Returns the site that is listed under the first of some names to be listed at all. */
    public Optional<Site> find(List<String> names) {
        for (String candidate : names) {
            DataException fault = faults.get(keyOf(candidate));
            if (fault != null) {
                throw fault;
            }
            Site site = sites.get(keyOf(candidate));
            if (site != null) {
                return Optional.of(site);
            }
        }
        return Optional.empty();
    }
}
