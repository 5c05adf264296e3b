package org.radiation.core.internal.chain;

import java.util.ArrayList;
import java.util.List;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.TimeStep;
import org.radiation.core.internal.screening.StationRecord;

/** What a user must be told about a model that has just given values. */
final class Cautions {
    private Cautions() {}

    static List<String> of(BoundModel model, StationRecord station) {
        List<String> notes = new ArrayList<>();
        Provenance source = model.provenance();
        if (!source.timeSteps().contains(station.step())) {
            boolean daily = station.step() == TimeStep.DAILY;
            notes.add("Warning: " + model.name() + " was made for " + (daily ? "monthly means" : "daily values")
                    + ", but is used outside that time step, on " + (daily ? "daily values" : "monthly means"));
        }
        if (model.isReconstruction()) {
            notes.add("Warning: " + model.name() + " is a reconstruction; the published equation is lost");
        } else if (source.sourcing() == Sourcing.UNCONFIRMED) {
            notes.add(
                    "The coefficients of " + model.name() + " are unconfirmed: they were not checked against a source");
        }
        Validation validation = model.validation();
        if (validation != null) {
            notes.add(model.name() + " " + validation.describe(model.required()));
            if (!validation.geometry().equals(station.sun().geometry())) {
                notes.add("Warning: " + model.name() + " was calibrated with another geometry (" + validation.geometry()
                        + ")");
            }
        }
        return notes;
    }
}
