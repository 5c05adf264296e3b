package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.radiation.api.DiffuseModel;
import org.radiation.api.Fitter;
import org.radiation.api.GlobalModel;
import org.radiation.testkit.FitterContract;
import org.radiation.testkit.ModelContract;

/** Built-in models and fitters pass the same kit as anyone's. */
class BuiltInContractsTest {
    @TestFactory
    Stream<DynamicContainer> globalModels() {
        return providers(GlobalModel.class).map(ModelContract::of);
    }

    @TestFactory
    Stream<DynamicContainer> diffuseModels() {
        return providers(DiffuseModel.class).map(ModelContract::of);
    }

    @TestFactory
    Stream<DynamicContainer> fitters() {
        return providers(Fitter.class).map(FitterContract::of);
    }

    private static <T> Stream<T> providers(Class<T> service) {
        List<T> providers = ServiceLoader.load(service).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
        assertThat(providers).isNotEmpty();
        return providers.stream();
    }
}
