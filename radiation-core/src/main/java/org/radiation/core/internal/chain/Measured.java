package org.radiation.core.internal.chain;

import java.util.List;
import org.radiation.api.Column;
import org.radiation.api.Variable;

/** Takes the record's own values. */
final class Measured implements Link {
    @Override
    public String name() {
        return "measured";
    }

    @Override
    public void fill(Layer layer) {
        Variable variable = layer.target().variable();
        if (!layer.needs(name(), List.of(variable))) {
            return;
        }
        Column measured = layer.station().weather().column(variable);
        int source = layer.addSource(name());
        for (int row = 0; row < measured.size(); row++) {
            if (layer.isPending(row) && measured.has(row)) {
                layer.set(row, measured.get(row), source);
            }
        }
    }
}
