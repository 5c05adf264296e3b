package org.example.farm;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.radiation.api.Column;
import org.radiation.api.Series;
import org.radiation.core.Chain;
import org.radiation.core.Estimate;
import org.radiation.core.Target;

/** The application's own work. It names no model: the configuration chooses the chain. */
final class SunlightReport {
    private final Chain chain;

    @Inject
    SunlightReport(Chain chain) {
        this.chain = chain;
    }

    /** Returns a line for each row, with its global radiation, the model that gave it, and any flags. */
    List<String> lines(Series weather) {
        Estimate estimate = chain.estimate(weather);
        return IntStream.range(0, weather.size())
                .mapToObj(row -> weather.timeline().label(row) + ": " + describe(estimate, row))
                .toList();
    }

    private static String describe(Estimate estimate, int row) {
        Column globalMj = estimate.globalMj();
        String value = globalMj.has(row)
                ? String.format(Locale.ROOT, "%.1f MJ/m2 by %s", globalMj.get(row), estimate.source(Target.GLOBAL, row))
                : "no estimate";
        return estimate.flags(row).isEmpty() ? value : value + " " + estimate.flags(row);
    }
}
