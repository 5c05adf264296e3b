package org.radiation.io.internal.read;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.radiation.api.Site;
import org.radiation.api.Stations;
import org.radiation.api.Variable;

/** A station that a plugin reads. */
record PluginPart(Path file, Stations stations, int index, Site site, boolean isAlone) implements Part {
    @Override
    public Collection<Variable> variables() {
        return stations.variables();
    }

    @Override
    public Rows read(List<String> notes) {
        return Rows.of(file.toString(), stations.read(index));
    }
}
