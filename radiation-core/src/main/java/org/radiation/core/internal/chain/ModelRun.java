package org.radiation.core.internal.chain;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.radiation.api.Column;
import org.radiation.api.ValidRange;
import org.radiation.core.Target;
import org.radiation.fitting.internal.validation.ErrorBand;
import org.slf4j.LoggerFactory;

/**
 * One model's turn at the pending rows of a layer. Each step is a pass of its own over those rows: short loops run
 * several times as fast as one that does everything, and the steps that a model does not need cost nothing.
 */
final class ModelRun {
    private final BoundModel model;
    private final Layer layer;
    private final Column extraterrestrialMj;
    private final Evaluator evaluator;
    private boolean hasFailed;

    ModelRun(BoundModel model, Layer layer) {
        this.model = model;
        this.layer = layer;
        extraterrestrialMj = layer.station().sun().extraterrestrialMj();
        evaluator = new Evaluator(model, layer.station(), layer.ceilingMj());
    }

    void fill(boolean onlyWithinRange) {
        int[] rows = layer.pendingRowsWith(evaluator.requiredInputs());
        boolean hasRanges = !model.provenance().ranges().isEmpty();
        if (hasRanges && onlyWithinRange) {
            rows = Arrays.stream(rows).filter(row -> violatedRange(row) == null).toArray();
        }
        if (rows.length == 0) {
            return;
        }
        double[] valuesMj = evaluator.estimatesMj(rows, this::passOn);
        Validation validation = model.validation();
        LocalLevel level = validation != null && validation.followsMeasurements()
                ? LocalLevel.of(model, layer.station(), layer.target())
                : null;
        if (level != null) {
            for (int i = 0; i < rows.length; i++) {
                valuesMj[i] *= level.factor(rows[i]);
            }
        }
        if (layer.accept(model.name(), rows, valuesMj) > 0) {
            layer.used(model);
            Cautions.of(model, layer.station(), hasRanges && !onlyWithinRange ? flagRanges(rows) : Set.of())
                    .forEach(layer::note);
            Interval interval = validation != null && layer.target() == Target.GLOBAL ? validation.interval() : null;
            if (interval != null) {
                giveIntervals(interval, level, rows, valuesMj);
            }
        }
    }

    private @Nullable ValidRange violatedRange(int row) {
        return extraterrestrialMj.get(row) == 0 ? null : evaluator.violatedRange(row);
    }

    /** Flags the filled rows that lie outside a range, and returns those ranges. */
    private Set<ValidRange> flagRanges(int[] rows) {
        String flag = model.info().id() + ":outside-range";
        Set<ValidRange> exceeded = new LinkedHashSet<>();
        for (int row : rows) {
            ValidRange violated = layer.isPending(row) ? null : violatedRange(row);
            if (violated != null) {
                exceeded.add(violated);
                layer.flag(row, flag);
            }
        }
        return exceeded;
    }

    private void giveIntervals(Interval interval, @Nullable LocalLevel level, int[] rows, double[] valuesMj) {
        for (int i = 0; i < rows.length; i++) {
            double h0 = extraterrestrialMj.get(rows[i]);
            if (h0 > 0 && !layer.isPending(rows[i])) {
                ErrorBand band = interval.at(valuesMj[i] / h0, level == null ? 0 : level.support(rows[i]));
                layer.setInterval(rows[i], band.low() * h0, band.high() * h0);
            }
        }
    }

    private void passOn(int row) {
        Throwable failure = evaluator.failure();
        layer.flag(row, model.info().id() + (failure == null ? ":undefined" : ":failed"));
        if (!hasFailed) {
            hasFailed = true;
            LoggerFactory.getLogger(ModelRun.class).debug("{} gave no value", model.name(), failure);
            layer.note("Warning: " + model.name() + ", from " + model.plugin().provider() + ", "
                    + (failure == null ? "has no value" : "threw " + failure) + " on "
                    + layer.station().sun().timeline().label(row)
                    + "; such rows are flagged and pass to the next model");
        }
    }
}
