package org.radiation.core.internal.chain;

import java.util.Arrays;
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
        if (layer.needs(name(), List.of(variable))) {
            Column measured = layer.station().weather().column(variable);
            int[] rows = layer.pendingRowsWith(List.of(measured));
            layer.accept(
                    name(), rows, Arrays.stream(rows).mapToDouble(measured::get).toArray());
        }
    }
}
