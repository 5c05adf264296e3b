package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A module behaves the same on the module path, where module-info counts, and on the class path, where it does not. */
class ModuleDescriptorsTest {
    static Stream<Path> modules() throws IOException {
        return Checkout.compiledModules().stream()
                .filter(classes -> Files.exists(classes.resolve("module-info.class")));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void providesClausesAgreeWithServiceFiles(Path classes) throws IOException {
        Map<String, Set<String>> provided = descriptorIn(classes).provides().stream()
                .collect(
                        Collectors.toMap(ModuleDescriptor.Provides::service, clause -> Set.copyOf(clause.providers())));

        assertThat(listedIn(classes.resolve("META-INF/services"))).isEqualTo(provided);
    }

    /** The API comparison passes over packages by this name, so none of them may be open to all. */
    @ParameterizedTest
    @MethodSource("modules")
    void noInternalPackageIsExported(Path classes) throws IOException {
        assertThat(descriptorIn(classes).exports())
                .filteredOn(clause -> !clause.isQualified())
                .noneMatch(clause -> clause.source().contains(".internal"));
    }

    private static ModuleDescriptor descriptorIn(Path classes) throws IOException {
        return ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(classes.resolve("module-info.class"))));
    }

    private static Map<String, Set<String>> listedIn(Path services) throws IOException {
        Map<String, Set<String>> listed = new HashMap<>();
        if (Files.isDirectory(services)) {
            try (Stream<Path> files = Files.list(services)) {
                for (Path file : files.toList()) {
                    listed.put(file.getFileName().toString(), providersIn(file));
                }
            }
        }
        return listed;
    }

    private static Set<String> providersIn(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.split("#", -1)[0].strip())
                .filter(Predicate.not(String::isEmpty))
                .collect(Collectors.toSet());
    }
}
