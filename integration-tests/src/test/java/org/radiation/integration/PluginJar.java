package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import org.radiation.api.GlobalModel;

/** Builds a plugin with one global model, whose parts a test can spoil. Unspoilt, it gives H/H0 = 0.5. */
final class PluginJar {
    private static final String SOURCE = """
            import org.radiation.api.*;

            public class %1$s extends %1$sBase implements GlobalModel {
                public %1$s() { %2$s }

                public ModelInfo info() {
                    return ModelInfo.builder("%3$s", Output.CLEARNESS_INDEX).requiredInputs(Variable.SUNSHINE_H).build();
                }

                public double estimate(Day day, Coefficients c) { %4$s return 0.5; }
            }

            class %1$sBase {}
            """;
    private static final int CLASS_VERSION_OFFSET = 6;

    private final String className;
    private final String id;
    private String inConstructor = "";
    private String inEstimate = "";
    private String leftOut = "";
    private boolean forNewerJava;

    PluginJar(String className, String id) {
        this.className = className;
        this.id = id;
    }

    PluginJar constructing(String statement) {
        inConstructor = statement;
        return this;
    }

    PluginJar estimating(String statement) {
        inEstimate = statement;
        return this;
    }

    /** Leaves out the model's class, or its superclass, whose name ends in {@code Base}. */
    PluginJar without(String missingClass) {
        leftOut = missingClass;
        return this;
    }

    PluginJar forNewerJava() {
        forNewerJava = true;
        return this;
    }

    /** Compiles it against an installation's API, and writes the jar to the folder {@code plugins}. */
    Path install(Shell shell, String jarName) throws IOException {
        Path classes = compile(shell);
        Path jar = Files.createDirectories(shell.folder().resolve("plugins")).resolve(jarName);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + GlobalModel.class.getName()));
            out.write(className.getBytes(StandardCharsets.UTF_8));
            for (String name : List.of(className, className + "Base")) {
                if (!name.equals(leftOut)) {
                    out.putNextEntry(new JarEntry(name + ".class"));
                    out.write(bytesOf(classes.resolve(name + ".class")));
                }
            }
        }
        return jar;
    }

    private Path compile(Shell shell) throws IOException {
        Path classes = Files.createTempDirectory(shell.folder(), className);
        Path source = Files.writeString(
                classes.resolve(className + ".java"), SOURCE.formatted(className, inConstructor, id, inEstimate));
        String api = shell.home().resolve("lib/radiation-api.jar").toString();
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, "-proc:none", "--class-path", api, source.toString());
        assertThat(status).as("status of javac").isZero();
        return classes;
    }

    private byte[] bytesOf(Path classFile) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(classFile));
        if (forNewerJava) {
            bytes.putShort(CLASS_VERSION_OFFSET, (short) (bytes.getShort(CLASS_VERSION_OFFSET) + 1));
        }
        return bytes.array();
    }
}
