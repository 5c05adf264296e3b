package org.radiation.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.radiation.core.NamedModel;
import org.radiation.core.RadiationModule;
import org.radiation.core.Registry;
import org.slf4j.Logger;

/** Loads the jar for spark-submit with nothing beside it but a logger. */
class PackagedJarIT {
    private static final Path JAR = Path.of("target", "radiation-spark-all.jar");

    @Test
    void hasEveryModelSetAndChainOfTheSeparateJars() throws Exception {
        URL[] classPath = {JAR.toUri().toURL(), locationOf(Logger.class), locationOf(Contents.class)};
        try (URLClassLoader alone = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
            Supplier<?> packaged = (Supplier<?>)
                    alone.loadClass(Contents.class.getName()).getConstructor().newInstance();

            assertThat(packaged.get()).isEqualTo(new Contents().get());
        }
    }

    @Test
    void leavesGuavaAndGuiceToTheCluster() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            assertThat(jar.stream().map(JarEntry::getName))
                    .noneMatch(name -> name.matches("(com/google|org/apache/spark|org/slf4j)/.*\\.class"));
        }
    }

    private static URL locationOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    /** Lists what the registry of its own class loader holds. */
    public static final class Contents implements Supplier<List<?>> {
        @Override
        public List<?> get() {
            Registry registry = Registry.load(new RadiationModule().withClassLoader(Contents.class.getClassLoader()));
            List<String> models = registry.models().stream()
                    .flatMap(model -> Stream.concat(
                            Stream.of(model), registry.sets(model.info().id()).stream()))
                    .map(NamedModel::name)
                    .toList();
            return List.of(models, registry.chains(), registry.fitters(), registry.problems());
        }
    }
}
