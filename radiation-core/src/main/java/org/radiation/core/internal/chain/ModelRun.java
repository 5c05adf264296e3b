package org.radiation.core.internal.chain;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.radiation.api.Coefficients;
import org.radiation.api.ValidRange;
import org.radiation.core.Target;
import org.radiation.fitting.internal.validation.ErrorBand;
import org.radiation.geometry.SunDay;
import org.radiation.geometry.SunTable;
import org.slf4j.LoggerFactory;

/** One model's turn at the pending rows of a layer. */
final class ModelRun {

    private final BoundModel model;
    private final Layer layer;
    private final SunTable sun;
    private final Evaluator evaluator;
    private final Coefficients[] byMonth;

    private final @Nullable LocalLevel level;
    private final @Nullable Interval interval;
    private final int source;
    private final String outsideFlag;
    private final Set<ValidRange> exceeded = new LinkedHashSet<>();
    private boolean hasFailed;

    ModelRun(BoundModel model, Layer layer) {
        this.model = model;
        this.layer = layer;
        sun = layer.station().sun();
        evaluator = new Evaluator(model, layer.station(), layer.ceilingMj());
        byMonth = model.byMonth().toArray(new Coefficients[0]);

        Validation validation = model.validation();
        level = validation != null && validation.followsMeasurements()
                ? LocalLevel.of(model, layer.station(), layer.target())
                : null;
        interval = validation != null && layer.target() == Target.GLOBAL ? validation.interval() : null;
        source = layer.addSource(model.name());
        outsideFlag = model.info().id() + ":outside-range";
    }

    void fill(boolean onlyWithinRange) {
        int pendingBefore = layer.pendingCount();
        int size = layer.station().size();
        for (int row = 0; row < size; row++) {
            if (layer.isPending(row) && evaluator.hasInputs(row)) {
                fillRow(row, onlyWithinRange);
            }
        }
        if (layer.pendingCount() < pendingBefore) {
            layer.used(model);
            Cautions.of(model, layer.station(), exceeded).forEach(layer::note);
        }
    }

    private void fillRow(int row, boolean onlyWithinRange) {
        SunDay day = sun.at(row);
        if (day.extraterrestrialMj() == 0) {
            layer.set(row, 0, source);
            return;
        }
        ValidRange violated = evaluator.violatedRange(row);
        if (violated != null && onlyWithinRange) {
            return;
        }
        double valueMj = evaluator.estimateMj(row, byMonth[day.month() - 1]);
        if (!Double.isFinite(valueMj)) {
            passOn(row);
            return;
        }
        layer.set(row, level == null ? valueMj : valueMj * level.factor(row), source);
        if (violated != null) {
            exceeded.add(violated);
            layer.flag(row, outsideFlag);
        }
        if (interval != null) {
            ErrorBand band = interval.at(valueMj / day.extraterrestrialMj(), level == null ? 0 : level.support(row));
            layer.setInterval(row, band.low() * day.extraterrestrialMj(), band.high() * day.extraterrestrialMj());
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
                    + sun.timeline().label(row)
                    + "; such rows are flagged and pass to the next model");
        }
    }
}
