package org.radiation.core.internal.registry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.radiation.api.Coefficient;
import org.radiation.api.CoefficientSet;
import org.radiation.api.ConfigurationException;
import org.radiation.api.DiffuseModel;
import org.radiation.api.GlobalModel;
import org.radiation.api.Model;
import org.radiation.api.ModelInfo;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.TimeStep;
import org.radiation.api.Variable;
import org.radiation.core.internal.Text;
import org.radiation.core.internal.chain.BoundModel;
import org.radiation.core.internal.chain.Plugin;
import org.radiation.core.internal.config.Pack;
import org.radiation.core.internal.config.Pack.SetEntry;

/** Every model and coefficient set, by name. */
public final class Catalogue {
    /** What the first word of a name stands for: a model, or a set that is an id of its own. */
    private record Entry(Plugin plugin, Optional<CoefficientSet> standalone) {}

    private final SortedMap<String, List<Entry>> entries = new TreeMap<>();
    private final Packs packs;

    /** Indexes models and the formulas of packs. An id that two of them claim is reported, and cannot be used. */
    public Catalogue(Collection<? extends Model> models, Packs packs, Consumer<String> problems) {
        this.packs = packs;
        for (Model model : models) {
            try {
                ModelInfo info = model.info();
                if (info.output().isGlobal() ? !(model instanceof GlobalModel) : !(model instanceof DiffuseModel)) {
                    throw new IllegalStateException(
                            "a model of its kind cannot return " + info.output().symbol());
                }
                add(new Plugin(model, info, Discovery.originOf(model)), problems);
            } catch (RuntimeException | LinkageError e) {
                problems.accept("The plugin " + Discovery.originOf(model) + " could not describe itself: " + e);
            }
        }
        packs.formulas().forEach(formula -> add(formula.plugin(), problems));
        entries.forEach((id, claims) -> {
            if (claims.size() > 1) {
                problems.accept(duplicate(
                        claims, "model id '" + id + "'", claim -> claim.plugin().provider()));
            }
        });
    }

    private void add(Plugin plugin, Consumer<String> problems) {
        if (Set.of("measured", "auto").contains(plugin.info().id())) {
            problems.accept(
                    "The id '" + plugin.info().id() + "' of " + plugin.provider() + " is reserved; choose another");
            return;
        }
        entries.computeIfAbsent(plugin.info().id(), id -> new ArrayList<>()).add(new Entry(plugin, Optional.empty()));
        for (CoefficientSet set : plugin.info().sets()) {
            if (set.isStandalone()) {
                entries.computeIfAbsent(set.name(), id -> new ArrayList<>()).add(new Entry(plugin, Optional.of(set)));
            }
        }
    }

    static <T> T only(List<T> claims, String what, Function<T, String> provider) {
        if (claims.size() > 1) {
            throw new ConfigurationException(duplicate(claims, what, provider));
        }
        return claims.get(0);
    }

    static <T> String duplicate(List<T> claims, String what, Function<T, String> provider) {
        return "Duplicate " + what + ": it comes from "
                + claims.stream().map(provider).collect(Collectors.joining(", and from "))
                + ". Neither is used; remove or rename one";
    }

    /** Returns every id that can be used, sorted. */
    public List<String> ids() {
        return entries.keySet().stream().filter(this::has).toList();
    }

    /** Tells whether exactly one provider has an id. */
    public boolean has(String id) {
        return entries.getOrDefault(id, List.of()).size() == 1;
    }

    /** Returns the variables that models declare beyond the standard ones. */
    public List<Variable> extraVariables() {
        return entries.values().stream()
                .flatMap(List::stream)
                .map(entry -> entry.plugin().info())
                .flatMap(info -> Stream.concat(info.requiredInputs().stream(), info.optionalInputs().stream()))
                .distinct()
                .filter(variable -> !Variable.standard().contains(variable) && !variable.equals(Variable.ELEVATION_M))
                .toList();
    }

    /** Returns the model that a name stands for, with every coefficient given, so that it can estimate. */
    public BoundModel ready(Spec spec) {
        List<Coefficient> lacking = lacking(spec);
        if (!lacking.isEmpty()) {
            throw new ConfigurationException(spec.id() + " has no default for " + Text.list(lacking) + ". Give "
                    + (lacking.size() == 1 ? "it" : "them") + ", as in " + spec.id() + "(" + lacking.get(0)
                    + "=...), or run `radiation calibrate --model " + spec.id() + "`");
        }
        return bind(spec);
    }

    /** Returns the coefficients that have no default, and that the name does not give. */
    public List<Coefficient> lacking(Spec spec) {
        Entry entry = entry(spec.id());
        Set<String> given = new HashSet<>(spec.values().keySet());
        setOf(spec, entry).ifPresent(found -> given.addAll(found.set().values(1).keySet()));
        return entry.plugin().info().coefficients().stream()
                .filter(c -> !c.hasDefault() && !given.contains(c.name()))
                .toList();
    }

    /** Returns the model that a name stands for, with start values for what it lacks. */
    public BoundModel bind(Spec spec) {
        Entry entry = entry(spec.id());
        BoundModel model = BoundModel.of(entry.plugin());
        Optional<SetEntry> set = setOf(spec, entry);
        if (set.isPresent()) {
            model = apply(model, set.get());
        }
        if (!spec.values().isEmpty()) {
            check(model.info(), spec.values());
            TimeStep[] steps = model.provenance().timeSteps().toArray(new TimeStep[0]);
            model = model.withValues(
                    month -> spec.values(),
                    Provenance.builder("Coefficients given by the user", Sourcing.OWN_WORK)
                            .timeSteps(steps[0], steps)
                            .build());
        }
        return model.named(spec.text());
    }

    /** Checks a set of a configuration, whether or not anything uses it. */
    public void verify(SetEntry set) {
        apply(BoundModel.of(set.model().resolve(this::entry).plugin()), set);
    }

    private static BoundModel apply(BoundModel model, SetEntry entry) {
        try {
            IntStream.rangeClosed(1, 12)
                    .forEach(month -> check(model.info(), entry.set().values(month)));
        } catch (ConfigurationException e) {
            throw new ConfigurationException(entry.valuesPlace() + ": " + e.getMessage(), e);
        }
        return entry.model().resolve(id -> {
            List<Variable> inputs = entry.inputs().orElse(model.visible());
            if (!model.visible().containsAll(inputs)) {
                throw new ConfigurationException(
                        "the set lists inputs that " + id + " does not take; it takes " + Text.list(model.visible()));
            }
            BoundModel bound = model.withValues(entry.set()::values, entry.set().provenance())
                    .withValidation(entry.validation().orElse(null));
            return entry.inputs().isPresent() ? bound.withInputs(inputs) : bound;
        });
    }

    private static void check(ModelInfo info, Map<String, Double> values) {
        Map<String, Coefficient> declared =
                info.coefficients().stream().collect(Collectors.toMap(Coefficient::name, c -> c));
        values.forEach((name, value) -> {
            Coefficient coefficient = declared.get(name);
            if (coefficient == null) {
                throw noSuchCoefficient(info, name);
            }
            if (value < coefficient.lower() || value > coefficient.upper()) {
                throw new ConfigurationException(name + " = " + value + " is outside the bounds of " + info.id() + ", "
                        + coefficient.lower() + " to " + coefficient.upper());
            }
        });
    }

    /** Returns the complaint about a coefficient that a model does not have. */
    public static ConfigurationException noSuchCoefficient(ModelInfo info, String name) {
        return new ConfigurationException(
                info.id() + " has no coefficient '" + name + "'; it has " + Text.list(info.coefficients()));
    }

    private Entry entry(String id) {
        List<Entry> claims = entries.get(id);
        if (claims == null) {
            throw new ConfigurationException("There is no model '" + id + "'."
                    + Text.suggest(
                            id,
                            Stream.concat(entries.keySet().stream(), Stream.of("measured", "auto"))
                                    .toList()) + " `radiation models` lists them");
        }
        return only(claims, "model id '" + id + "'", claim -> claim.plugin().provider());
    }

    private Optional<SetEntry> setOf(Spec spec, Entry entry) {
        Plugin plugin = entry.plugin();
        if (spec.set().isEmpty()) {
            return entry.standalone().map(set -> own(plugin, set));
        }
        Predicate<SetEntry> isNamed = found -> found.set().name().equals(spec.set());
        Optional<SetEntry> configured =
                setsIn(packs.configurations(), plugin).filter(isNamed).reduce((earlier, later) -> later);
        if (configured.isPresent()) {
            return configured;
        }
        List<SetEntry> found = installedSets(plugin).filter(isNamed).toList();
        if (found.isEmpty()) {
            throw new ConfigurationException(
                    spec.id() + " has no set '" + spec.set() + "'." + Text.suggest(spec.set(), setNames(plugin))
                            + " `radiation models " + spec.id() + "` lists its sets");
        }
        return Optional.of(only(
                found,
                "set '" + plugin.info().id() + "@" + spec.set() + "'",
                claim -> claim.model().place()));
    }

    /** Returns a model with a set of its own description, for which no pack need be read. */
    public Optional<BoundModel> withOwnSet(String id, String setName) {
        Plugin plugin = entry(id).plugin();
        return plugin.info().sets().stream()
                .filter(set -> set.name().equals(setName))
                .findFirst()
                .map(set -> apply(BoundModel.of(plugin), own(plugin, set)).named(id + "@" + setName));
    }

    /** Returns the names of a model's sets, sorted. */
    public List<String> setNames(Plugin plugin) {
        return Stream.concat(setsIn(packs.configurations(), plugin), installedSets(plugin))
                .map(found -> found.set().name())
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<SetEntry> installedSets(Plugin plugin) {
        return Stream.concat(
                plugin.info().sets().stream().map(set -> own(plugin, set)), setsIn(packs.installed(), plugin));
    }

    private Stream<SetEntry> setsIn(List<Pack> files, Plugin plugin) {
        return files.stream()
                .flatMap(pack -> pack.sets().stream())
                .filter(set -> entries.getOrDefault(set.model().text(), List.of()).stream()
                        .anyMatch(entry -> entry.plugin().equals(plugin)));
    }

    private static SetEntry own(Plugin plugin, CoefficientSet set) {
        return new SetEntry(
                new Pack.Reference(plugin.info().id(), plugin.provider()),
                set,
                plugin.provider(),
                Optional.empty(),
                Optional.empty());
    }
}
