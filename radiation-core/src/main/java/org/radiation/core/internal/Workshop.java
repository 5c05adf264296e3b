package org.radiation.core.internal;

import java.util.List;
import org.radiation.api.ConfigurationException;
import org.radiation.api.Series;
import org.radiation.api.Variable;
import org.radiation.core.Target;
import org.radiation.core.internal.auto.Auto;
import org.radiation.core.internal.chain.BoundModel;
import org.radiation.core.internal.chain.Link;
import org.radiation.core.internal.registry.Catalogue;
import org.radiation.core.internal.registry.Fitters;
import org.radiation.core.internal.registry.Packs;
import org.radiation.core.internal.registry.Spec;
import org.radiation.core.internal.screening.StationRecord;
import org.radiation.geometry.Geometry;

/**
 * What a registry found, which chains and studies draw on.
 *
 * @param catalogue the models and sets
 * @param fitters the fitters
 * @param packs the TOML files
 * @param extraVariables the variables that plugins declare
 */
public record Workshop(Catalogue catalogue, Fitters fitters, Packs packs, List<Variable> extraVariables) {
    /** Returns the links that a list names. */
    public List<Link> links(String list, Target target) {
        return Spec.parseList(list).stream().map(spec -> link(spec, target)).toList();
    }

    private Link link(Spec spec, Target target) {
        return switch (spec.text()) {
            case "measured" -> Link.MEASURED;
            case "auto" -> new Auto(catalogue, fitters);
            default -> {
                requireTarget(catalogue.bind(spec), target);
                yield catalogue.ready(spec);
            }
        };
    }

    /** Refuses a model of the other kind. */
    public static void requireTarget(BoundModel model, Target target) {
        if (Target.of(model.info()) != target) {
            throw new ConfigurationException(model.name() + " estimates " + Target.of(model.info()) + " radiation, not "
                    + target + ". `radiation models --kind " + target + "` lists those that do");
        }
    }

    /** Checks a record for use. */
    public StationRecord screen(Series series, Geometry geometry) {
        return StationRecord.screen(series, geometry, extraVariables);
    }
}
