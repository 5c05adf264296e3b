package org.example.farm;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import java.nio.file.Path;
import org.radiation.api.GlobalModel;
import org.radiation.core.RadiationModule;

/** Wires the application: radiation's module, a service of its own, and a model that uses that service. */
final class FarmModule extends AbstractModule {
    private final Path configuration;
    private final Horizon horizon;

    FarmModule(Path configuration, Horizon horizon) {
        this.configuration = configuration;
        this.horizon = horizon;
    }

    @Override
    protected void configure() {
        install(new RadiationModule().withConfiguration(configuration));
        bind(Horizon.class).toInstance(horizon);
        Multibinder.newSetBinder(binder(), GlobalModel.class).addBinding().to(ShadedSunshine.class);
    }
}
