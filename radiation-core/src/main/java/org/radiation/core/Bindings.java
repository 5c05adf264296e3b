package org.radiation.core;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.radiation.api.DiffuseModel;
import org.radiation.api.Fitter;
import org.radiation.api.GlobalModel;
import org.radiation.api.Model;
import org.radiation.core.internal.registry.Discovery;
import org.radiation.core.internal.registry.Packs;

/** The bindings of a {@link RadiationModule} whose files have been read. */
final class Bindings extends AbstractModule {
    private final Discovery discovery;
    private final Packs packs;
    private final List<String> problems;

    Bindings(Discovery discovery, Packs packs, List<String> problems) {
        this.discovery = discovery;
        this.packs = packs;
        this.problems = problems;
    }

    @Override
    protected void configure() {
        Provider<List<GlobalModel>> globalModels = providers(GlobalModel.class, new TypeLiteral<Set<GlobalModel>>() {});
        Provider<List<DiffuseModel>> diffuseModels =
                providers(DiffuseModel.class, new TypeLiteral<Set<DiffuseModel>>() {});
        Provider<List<Fitter>> fitters = providers(Fitter.class, new TypeLiteral<Set<Fitter>>() {});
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
    private <T> Provider<List<T>> providers(Class<T> service, TypeLiteral<Set<T>> bound) {
        Multibinder.newSetBinder(binder(), service);
        Provider<Set<T>> ofApplication = getProvider(Key.get(bound));
        return () -> Stream.concat(discovery.providers(service).stream(), ofApplication.get().stream())
                .toList();
    }

    private void bindChain(Key<Chain> key, Provider<Chain> chain) {
        bind(key).toProvider(chain).in(Scopes.SINGLETON);
    }
}
