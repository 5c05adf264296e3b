package org.radiation.core.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.radiation.api.Column;
import org.radiation.api.ModelInfo;
import org.radiation.api.TimeStep;
import org.radiation.api.Variable;
import org.radiation.core.Target;
import org.radiation.core.internal.chain.BoundModel;
import org.radiation.core.internal.registry.Catalogue;
import org.radiation.core.internal.registry.Spec;
import org.radiation.core.internal.screening.StationRecord;

/**
 * Decides which calibrations a tier deserves: one for each common combination of inputs, so that every row is estimated
 * by a fit to just what it has.
 */
final class Candidates {
    private static final int LEAST_DAYS = 20;
    private static final int LEAST_MONTHS = 6;

    /** More inputs do not make up for far fewer rows, until there are two years of them. */
    private static final int AMPLE_ROWS = 730;

    private static final int MOST_COMBINATIONS = 3;
    private static final double LEAST_SHARE_OF_ROWS = 0.02;

    private Candidates() {}

    /** Returns the models to calibrate, at their start values, richest first. */
    static List<BoundModel> of(Tier tier, Target target, List<StationRecord> stations, Catalogue catalogue) {
        if (stations.stream().noneMatch(station -> station.offers(target.variable()))) {
            return List.of();
        }
        boolean daily = stations.get(0).step() == TimeStep.DAILY;
        int available = trustedRows(stations, target, tier.inputs());
        List<BoundModel> candidates = new ArrayList<>();
        for (String id : tier.calibrated().stream().filter(catalogue::has).toList()) {
            BoundModel model = catalogue.bind(Spec.parse(id));
            int leastRows = daily ? LEAST_DAYS : LEAST_MONTHS;
            for (List<Variable> optional : combinations(model.info(), stations)) {
                BoundModel start = tier.worldwide().stream()
                        .filter(worldwide ->
                                worldwide.id().equals(id) && optional.containsAll(worldwide.optionalInputs()))
                        .flatMap(worldwide -> worldwide.in(catalogue).stream())
                        .findFirst()
                        .orElse(model)
                        .withInputs(optional);
                if (trustedRows(stations, target, start.required())
                        >= Math.max(leastRows, Math.min(AMPLE_ROWS, available / 2))) {
                    candidates.add(start.named(id + "@calibrated"));
                }
            }
        }
        return candidates;
    }

    private static int trustedRows(List<StationRecord> stations, Target target, List<Variable> inputs) {
        return stations.stream()
                .mapToInt(station -> station.trustedRows(target.variable(), inputs, inputs).length)
                .sum();
    }

    /** Returns the commonest sets of optional inputs, largest first; also rain alone, as neighbours often have, and none. */
    private static List<List<Variable>> combinations(ModelInfo info, List<StationRecord> stations) {
        List<Variable> optional = info.optionalInputs();
        int[] rowsWith = new int[1 << optional.size()];
        for (StationRecord station : stations) {
            List<Column> required =
                    info.requiredInputs().stream().map(station::input).toList();
            List<Column> extras = optional.stream().map(station::input).toList();
            int all = (1 << required.size()) - 1;
            IntStream.range(0, station.size())
                    .filter(row -> presence(required, row) == all)
                    .forEach(row -> rowsWith[presence(extras, row)]++);
        }
        double leastRows = LEAST_SHARE_OF_ROWS * Arrays.stream(rowsWith).sum();
        Stream<Integer> common = IntStream.range(0, rowsWith.length)
                .filter(mask -> rowsWith[mask] > leastRows)
                .boxed()
                .sorted(Comparator.comparingInt(mask -> -rowsWith[mask]))
                .limit(MOST_COMBINATIONS);
        int rainAlone = optional.contains(Variable.PRECIP_MM) ? 1 << optional.indexOf(Variable.PRECIP_MM) : 0;
        return Stream.concat(common, Stream.of(rainAlone, 0))
                .distinct()
                .sorted(Comparator.comparingInt(mask -> -Integer.bitCount(mask)))
                .map(mask -> IntStream.range(0, optional.size())
                        .filter(k -> (mask >> k & 1) == 1)
                        .mapToObj(optional::get)
                        .toList())
                .toList();
    }

    /** Returns a bit for each column that has a value on a row. */
    private static int presence(List<Column> columns, int row) {
        int mask = 0;
        for (int k = 0; k < columns.size(); k++) {
            mask |= columns.get(k).has(row) ? 1 << k : 0;
        }
        return mask;
    }
}
