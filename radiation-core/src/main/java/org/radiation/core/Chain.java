package org.radiation.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.radiation.api.ConfigurationException;
import org.radiation.api.DataException;
import org.radiation.api.Series;
import org.radiation.api.Stations;
import org.radiation.api.Variable;
import org.radiation.core.internal.Text;
import org.radiation.core.internal.Workshop;
import org.radiation.core.internal.auto.Auto;
import org.radiation.core.internal.calibration.Pool;
import org.radiation.core.internal.chain.BoundModel;
import org.radiation.core.internal.chain.Layer;
import org.radiation.core.internal.chain.Link;
import org.radiation.core.internal.config.Pack;
import org.radiation.core.internal.screening.RowFlags;
import org.radiation.core.internal.screening.StationRecord;
import org.radiation.geometry.Geometry;

/**
 * A list of global models and a list of diffuse ones. Each row takes the first of each list that has its inputs.
 * Immutable and thread-safe.
 *
 * <p>A list is names with commas between them: {@code measured}, {@code auto}, {@code angstrom-prescott},
 * {@code angstrom-prescott@quetta} or {@code angstrom-prescott(a=0.2,b=0.55)}.
 */
public final class Chain {
    private static final String DEFAULT_LIST = "measured,auto";

    private final Workshop workshop;
    private final List<Link> global;
    private final List<Link> diffuse;
    private final Geometry geometry;
    private final Map<String, Chain> ofStation;

    Chain(Workshop workshop) {
        this(
                workshop,
                workshop.links(DEFAULT_LIST, Target.GLOBAL),
                workshop.links(DEFAULT_LIST, Target.DIFFUSE),
                Geometry.standard(),
                Map.of());
    }

    private Chain(
            Workshop workshop, List<Link> global, List<Link> diffuse, Geometry geometry, Map<String, Chain> ofStation) {
        this.workshop = workshop;
        this.global = global;
        this.diffuse = diffuse;
        this.geometry = geometry;
        this.ofStation = ofStation;
    }

    /**
     * Returns a copy with another global list.
     *
     * @throws ConfigurationException if a name is unknown, or a model lacks coefficients
     */
    public Chain withGlobal(String list) {
        return with(Target.GLOBAL, workshop.links(list, Target.GLOBAL));
    }

    /**
     * Returns a copy with another diffuse list.
     *
     * @throws ConfigurationException if a name is unknown, or a model lacks coefficients
     */
    public Chain withDiffuse(String list) {
        return with(Target.DIFFUSE, workshop.links(list, Target.DIFFUSE));
    }

    /** Returns a copy that estimates global radiation on measured rows too, to set its models against the measurements. */
    public Chain withoutMeasuredGlobal() {
        List<Link> models =
                global.stream().filter(link -> !link.equals(Link.MEASURED)).toList();
        return new Chain(workshop, models, diffuse, geometry, eachStation(Chain::withoutMeasuredGlobal));
    }

    /** Returns a copy with another geometry. */
    public Chain withGeometry(Geometry geometry) {
        return new Chain(workshop, global, diffuse, geometry, eachStation(chain -> chain.withGeometry(geometry)));
    }

    /**
     * Returns a copy in which {@code auto}, at a station with too few measurements, borrows a calibration pooled from
     * the stations of a network that have them.
     *
     * @param network read once now
     * @param notes is told of any station that is left out of the pool
     */
    public Chain borrowingFrom(Stations network, Consumer<String> notes) {
        Chain chain = this;
        for (Target target : Target.values()) {
            if (network.variables().contains(target.variable())) {
                Pool pool = new Pool(network, target, series -> workshop.screen(series, geometry));
                pool.notes().forEach(notes);
                List<Link> links = links(target).stream()
                        .map(link -> link instanceof Auto auto ? auto.borrowingFrom(pool.stations()) : link)
                        .toList();
                chain = chain.with(target, links);
            }
        }
        return chain.withStations(ofStation);
    }

    Chain with(Target target, List<Link> links) {
        return new Chain(
                workshop,
                target == Target.GLOBAL ? links : global,
                target == Target.DIFFUSE ? links : diffuse,
                geometry,
                eachStation(chain -> chain.with(target, links)));
    }

    Chain with(Pack.ChainEntry entry) {
        Chain chain = entry.geometry().map(this::withGeometry).orElse(this);
        for (Map.Entry<Target, Pack.Reference> list : entry.lists().entrySet()) {
            chain = chain.with(list.getKey(), list.getValue().resolve(names -> workshop.links(names, list.getKey())));
        }
        return chain;
    }

    Chain withStations(Map<String, Chain> ofStation) {
        return new Chain(workshop, global, diffuse, geometry, Map.copyOf(ofStation));
    }

    private Map<String, Chain> eachStation(UnaryOperator<Chain> change) {
        return ofStation.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> change.apply(entry.getValue())));
    }

    private List<Link> links(Target target) {
        return target == Target.GLOBAL ? global : diffuse;
    }

    /** Returns the geometry. */
    public Geometry geometry() {
        return geometry;
    }

    /** Tells whether any station with these variables could get intervals, so that a network's columns can be fixed beforehand. */
    public boolean mayGiveIntervals(Set<Variable> variables) {
        return ofStation.values().stream().anyMatch(chain -> chain.mayGiveIntervals(variables))
                || global.stream()
                        .anyMatch(link -> link instanceof BoundModel model
                                ? model.validation() != null
                                : link instanceof Auto && variables.contains(Variable.GLOBAL_MJ));
    }

    /**
     * Estimates every row of a record. A row that cannot be estimated stays, empty and flagged.
     *
     * @throws DataException if the latitude is unknown, most of a column is impossible, or no row can be estimated
     */
    public Estimate estimate(Series series) {
        Chain own = ofStation.get(series.site().station());
        if (own != null) {
            return own.estimate(series);
        }
        StationRecord station = workshop.screen(series, geometry);
        RowFlags flags = station.flags().copy();
        List<String> notes = new ArrayList<>(station.warnings());
        if (!ofStation.isEmpty()) {
            notes.add("The configuration has chains for other stations, but none for '"
                    + series.site().station() + "'");
        }

        Layer globalLayer = Layer.global(station, global, flags, notes);
        if (globalLayer.filledCount() == 0) {
            throw new DataException(whyNoRow(globalLayer, flags, notes));
        }
        Layer diffuseLayer = globalLayer.diffuse(diffuse);
        if (diffuseLayer.filledCount() == 0) {
            notes.add("Warning: no row has diffuse or beam radiation:\n"
                    + diffuseLayer.needs().describe());
        }
        globalLayer.compareWithMeasurements();
        diffuseLayer.compareWithMeasurements();
        return new Estimate(series, station, globalLayer, diffuseLayer, flags, notes);
    }

    private static String whyNoRow(Layer layer, RowFlags flags, List<String> notes) {
        if (layer.station().size() == 0) {
            return "No row can be estimated: there are none";
        }
        String counts = Text.list(flags.counts().entrySet().stream()
                .map(flag -> flag.getKey() + " (" + flag.getValue() + ")")
                .toList());
        return Stream.of(
                        List.of("No row can be estimated:", layer.needs().describe(), "The rows are flagged " + counts),
                        notes,
                        List.of(
                                "Map a column with --column, or see `radiation models --inputs` for the models that take what you have"))
                .flatMap(List::stream)
                .collect(Collectors.joining("\n"));
    }

    /** Checks a record with this chain's geometry, without estimating anything. */
    public QualityReport check(Series series) {
        return new QualityReport(StationRecord.examine(series, geometry, workshop.extraVariables()));
    }

    @Override
    public String toString() {
        return "global " + names(global) + "; diffuse " + names(diffuse);
    }

    private static String names(List<Link> links) {
        return links.stream().map(Link::name).collect(Collectors.joining(","));
    }
}
