package org.radiation.core.internal.calibration;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.radiation.api.Variable;
import org.radiation.core.Target;
import org.radiation.core.internal.Text;
import org.radiation.core.internal.screening.StationRecord;

/** Explains why stations have no row to calibrate on. */
public final class Shortage {
    private Shortage() {}

    /** Returns the reason and the remedy, as the end of a sentence. */
    public static String of(Target target, Collection<Variable> inputs, List<StationRecord> stations) {
        List<Variable> needed = Stream.of(List.of(target.variable(), Variable.GLOBAL_MJ), inputs)
                .flatMap(Collection::stream)
                .distinct()
                .toList();
        List<Variable> absent = needed.stream()
                .filter(variable -> stations.stream().noneMatch(station -> station.offers(variable)))
                .toList();
        return absent.isEmpty()
                ? "too few rows have " + Text.list(needed)
                        + " together and pass the checks. `radiation check` tells more"
                : "there is no " + Text.list(absent) + ". If the file has it under another name, map it with --column";
    }
}
