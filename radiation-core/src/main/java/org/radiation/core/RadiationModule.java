package org.radiation.core;

import com.google.inject.AbstractModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
        install(read());
    }

    /** Reads the files. Called outside Guice, a mistake in them is thrown as it is, and not logged with its stack. */
    Bindings read() {
        List<String> problems = Collections.synchronizedList(new ArrayList<>());
        Discovery discovery = new Discovery(classLoader, pluginFolders, problems::add);
        Map<String, String> texts = new LinkedHashMap<>();
        configurations.forEach((origin, text) -> texts.put(origin, text.get()));
        Packs packs = new Packs(texts, discovery, isDataColumn, problems::add);

        return new Bindings(discovery, packs, problems);
    }
}
