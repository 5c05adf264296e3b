package org.radiation.core.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.radiation.api.DataException;
import org.radiation.core.Target;
import org.radiation.core.internal.Text;
import org.radiation.core.internal.calibration.FitPlan;
import org.radiation.core.internal.calibration.Fitted;
import org.radiation.core.internal.calibration.ModelFitting;
import org.radiation.core.internal.chain.BoundModel;
import org.radiation.core.internal.chain.Layer;
import org.radiation.core.internal.chain.Link;
import org.radiation.core.internal.registry.Catalogue;
import org.radiation.core.internal.registry.Fitters;
import org.radiation.core.internal.registry.Spec;
import org.radiation.core.internal.screening.StationRecord;

/** The best that can be done with each row's inputs: calibrated where there is enough to go on, or else a default. */
public final class Auto implements Link {
    private final Catalogue catalogue;
    private final FitPlan plan;
    private final List<StationRecord> lenders;
    private final Map<Tier, List<BoundModel>> borrowed = new ConcurrentHashMap<>();

    /** Creates the link for stations that stand alone. */
    public Auto(Catalogue catalogue, Fitters fitters) {
        this(catalogue, FitPlan.using(fitters::cautious).following(), List.of());
    }

    private Auto(Catalogue catalogue, FitPlan plan, List<StationRecord> lenders) {
        this.catalogue = catalogue;
        this.plan = plan;
        this.lenders = lenders;
    }

    /** Returns a copy with which a station that cannot be calibrated borrows a calibration pooled from these. */
    public Auto borrowingFrom(List<StationRecord> lenders) {
        return new Auto(catalogue, plan, lenders);
    }

    /** Returns a copy that calibrates in another way. */
    public Auto withPlan(UnaryOperator<FitPlan> change) {
        return new Auto(catalogue, change.apply(plan), lenders);
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public void fill(Layer layer) {
        for (Tier tier : Tier.of(layer.target(), layer.station().step())) {
            if (layer.needs().ask("auto (as " + tier.standard() + ")", tier.inputs())
                    && layer.anyPendingWith(tier.inputs())) {
                fillCalibrated(layer, tier);
                fillUncalibrated(layer, tier);
            }
        }
    }

    private void fillCalibrated(Layer layer, Tier tier) {
        List<StationRecord> own = List.of(layer.station());
        for (BoundModel candidate : Candidates.of(tier, layer.target(), own, catalogue)) {
            if (layer.anyPendingWith(candidate.required())) {
                calibrate(candidate, own, layer::note).ifPresent(fitted -> {
                    fitted.model().fill(layer);
                    layer.sources().markInSample();
                });
            }
        }
        if (!lenders.isEmpty()
                && layer.anyPendingWith(tier.inputs())
                && Tier.of(layer.target(), lenders.get(0).step()).contains(tier)) {
            borrowed.computeIfAbsent(
                            tier,
                            any -> Candidates.of(tier, layer.target(), lenders, catalogue).stream()
                                    .flatMap(candidate -> calibrate(candidate, lenders, note -> {}).stream())
                                    .map(fitted -> fitted.model()
                                            .named(fitted.model().info().id() + "@pooled"))
                                    .toList())
                    .forEach(model -> model.fill(layer));
        }
    }

    private Optional<Fitted> calibrate(BoundModel candidate, List<StationRecord> stations, Consumer<String> notes) {
        try {
            Fitted fitted = ModelFitting.fit(candidate, stations, plan);
            fitted.warnings().forEach(warning -> notes.accept("Warning: " + warning));
            return Optional.of(fitted);
        } catch (DataException e) {
            notes.accept("auto passed over a model. " + e.getMessage());
            return Optional.empty();
        }
    }

    private void fillUncalibrated(Layer layer, Tier tier) {
        if (!layer.anyPendingWith(tier.inputs())) {
            return;
        }
        int filledBefore = layer.filledCount();
        for (Tier.Worldwide worldwide : tier.worldwide()) {
            worldwide
                    .in(catalogue)
                    .filter(model -> layer.anyPendingWith(model.required()))
                    .ifPresent(model -> model.fillWithinRange(layer));
        }
        int filledAfterWorldwide = layer.filledCount();
        if (catalogue.has(tier.standard())) {
            catalogue.ready(Spec.parse(tier.standard())).fill(layer);
        }
        if (layer.filledCount() > filledBefore) {
            String choice = filledAfterWorldwide == filledBefore
                    ? "the published " + tier.standard()
                    : "worldwide defaults"
                            + (layer.filledCount() > filledAfterWorldwide ? " and " + tier.standard() : "");
            layer.note("auto chose " + choice + " for " + layer.target() + " radiation"
                    + (tier.inputs().isEmpty() ? "" : " from " + Text.list(tier.inputs())) + ", as there are "
                    + (layer.station().offers(layer.target().variable()) ? "too few" : "no")
                    + " measurements to calibrate on; expect errors of "
                    + tier.expectation());
        }
    }

    /**
     * Makes every calibration that {@link #fill} could need for these stations.
     *
     * @return for each tier in order, its calibrations, or else the id of its standard default
     */
    public List<Choice> calibrateAll(Target target, List<StationRecord> stations, Consumer<String> notes) {
        List<Choice> choices = new ArrayList<>();
        for (Tier tier : Tier.of(target, stations.get(0).step())) {
            List<Fitted> fits = Candidates.of(tier, target, stations, catalogue).stream()
                    .flatMap(candidate -> calibrate(candidate, stations, notes).stream())
                    .toList();
            choices.add(new Choice(fits, tier.standard()));
        }
        return choices;
    }

    /**
     * What to use for one family of inputs.
     *
     * @param fits the calibrations, richest first
     * @param standard the id to use if there are none
     */
    public record Choice(List<Fitted> fits, String standard) {}
}
