package org.radiation.core;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.radiation.api.DiffuseModel;
import org.radiation.api.Fitter;
import org.radiation.api.GlobalModel;
import org.radiation.api.Model;
import org.radiation.core.internal.config.PackReader;
import org.radiation.core.internal.registry.Discovery;
import org.radiation.core.internal.registry.Packs;

/**
 * The Guice module. Immutable. A wrong configuration fails at start-up. It binds these singletons:
 *
 * <ul>
 *   <li>{@link Registry}, with everything that {@link ServiceLoader} finds;
 *   <li>{@link Chain}, the one that the configuration names with {@code chain = "..."}, or else the default;
 *   <li>{@code @Named("x") Chain} for each {@code [chains.x]} of the configuration.
 * </ul>
 *
 * <p>To add a model or fitter with injected dependencies, bind it in a module of your own with
 * {@code Multibinder.newSetBinder(binder(), GlobalModel.class).addBinding().to(MyModel.class)}.
 */
public final class RadiationModule extends AbstractModule {
    private final Map<String, Supplier<String>> configurations;
    private final List<Path> pluginFolders;
    private final ClassLoader classLoader;
    private final Predicate<String> isDataColumn;

    /** Creates the module, for the plugins that the current thread's class loader sees. */
    public RadiationModule() {
        this(
                Map.of(),
                List.of(),
                Objects.requireNonNullElse(
                        Thread.currentThread().getContextClassLoader(), RadiationModule.class.getClassLoader()),
                name -> false);
    }

    private RadiationModule(
            Map<String, Supplier<String>> configurations,
            List<Path> pluginFolders,
            ClassLoader classLoader,
            Predicate<String> isDataColumn) {
        this.configurations = configurations;
        this.pluginFolders = pluginFolders;
        this.classLoader = classLoader;
        this.isDataColumn = isDataColumn;
    }

    /** Returns a copy that also reads a TOML file. Its sets and chains replace earlier ones of the same name. */
    public RadiationModule withConfiguration(Path file) {
        return with(file.toString(), () -> PackReader.textOf(file));
    }

    /**
     * Returns a copy that also reads some TOML.
     *
     * @param origin what error messages call it
     * @param toml the text
     */
    public RadiationModule withConfiguration(String origin, String toml) {
        return with(origin, () -> toml);
    }

    private RadiationModule with(String origin, Supplier<String> text) {
        Map<String, Supplier<String>> all = new LinkedHashMap<>(configurations);
        all.put(origin, text);
        return new RadiationModule(all, pluginFolders, classLoader, isDataColumn);
    }

    /** Returns a copy that also loads the jars and TOML packs in a folder. A jar is code, and is trusted as such. */
    public RadiationModule withPlugins(Path folder) {
        return new RadiationModule(
                configurations,
                Stream.concat(pluginFolders.stream(), Stream.of(folder)).toList(),
                classLoader,
                isDataColumn);
    }

    /** Returns a copy that looks for providers and packs with another class loader. */
    public RadiationModule withClassLoader(ClassLoader classLoader) {
        return new RadiationModule(configurations, pluginFolders, classLoader, isDataColumn);
    }

    /** Returns a copy in which formulas may use the columns that pass a test, without listing them as {@code inputs}. */
    public RadiationModule withDataColumns(Predicate<String> isDataColumn) {
        return new RadiationModule(configurations, pluginFolders, classLoader, isDataColumn);
    }

    @Override
    protected void configure() {
        List<String> problems = Collections.synchronizedList(new ArrayList<>());
        Discovery discovery = new Discovery(classLoader, pluginFolders, problems::add);
        Map<String, String> texts = new LinkedHashMap<>();
        configurations.forEach((origin, text) -> texts.put(origin, text.get()));
        Packs packs = new Packs(texts, discovery, isDataColumn, problems::add);

        Provider<List<GlobalModel>> globalModels =
                providers(GlobalModel.class, new TypeLiteral<Set<GlobalModel>>() {}, discovery);
        Provider<List<DiffuseModel>> diffuseModels =
                providers(DiffuseModel.class, new TypeLiteral<Set<DiffuseModel>>() {}, discovery);
        Provider<List<Fitter>> fitters = providers(Fitter.class, new TypeLiteral<Set<Fitter>>() {}, discovery);
        Provider<Registry> assemble = () -> new Registry(
                Stream.<Model>concat(globalModels.get().stream(), diffuseModels.get().stream())
                        .toList(),
                fitters.get(),
                packs,
                discovery.loader(),
                problems);
        bind(Registry.class).toProvider(assemble).asEagerSingleton();

        Provider<Registry> registry = getProvider(Registry.class);
        bindChain(Key.get(Chain.class), () -> registry.get().chain());
        packs.configurations().stream()
                .flatMap(pack -> pack.chains().keySet().stream())
                .distinct()
                .forEach(name -> bindChain(
                        Key.get(Chain.class, Names.named(name)),
                        () -> registry.get().chain(name)));
    }

    /** Returns the services that are found, followed by those that the application binds. */
    private <T> Provider<List<T>> providers(Class<T> service, TypeLiteral<Set<T>> bound, Discovery discovery) {
        Multibinder.newSetBinder(binder(), service);
        Provider<Set<T>> ofApplication = getProvider(Key.get(bound));
        return () -> Stream.concat(discovery.providers(service).stream(), ofApplication.get().stream())
                .toList();
    }

    private void bindChain(Key<Chain> key, Provider<Chain> chain) {
        bind(key).toProvider(chain).in(Scopes.SINGLETON);
    }
}
