package org.radiation.cli.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import org.radiation.api.Sourcing;
import org.radiation.core.Comparison;
import org.radiation.core.NamedModel;

/** Names models for readers. Every mention goes through here, so that a reconstruction is always marked. */
final class ModelNames {
    private ModelNames() {}

    static boolean isReconstruction(NamedModel model) {
        return model.info().provenance().sourcing() == Sourcing.RECONSTRUCTED
                || model.provenance().sourcing() == Sourcing.RECONSTRUCTED;
    }

    static String of(NamedModel model) {
        return model.name() + (isReconstruction(model) ? " (a reconstruction)" : "");
    }

    static String of(List<NamedModel> models) {
        return models.stream().map(ModelNames::of).distinct().collect(Collectors.joining(", "));
    }

    static String of(Comparison.Entry entry) {
        return entry.model().name() + " (" + (entry.isCalibrated() ? "calibrated" : "published")
                + (isReconstruction(entry.model()) ? ", a reconstruction)" : ")");
    }
}
