package org.radiation.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.radiation.api.ConfigurationException;
import org.radiation.io.internal.layout.Dialects;
import org.radiation.io.internal.layout.Settings;

/** The {@link StationFormat}s that a class loader offers. */
final class FormatPlugins {
    private static final int HEAD_BYTES = 4096;
    /** A class path that cannot be listed fails again at every attempt. */
    private static final int MAX_FAILURES = 20;

    private final Map<String, StationFormat> formats = new TreeMap<>();
    private final Set<String> failures = new LinkedHashSet<>();
    private final String chosen;

    FormatPlugins(ClassLoader loader, Settings settings) {
        chosen = settings.format();
        Iterator<StationFormat> found =
                ServiceLoader.load(StationFormat.class, loader).iterator();
        for (int failed = 0; failed < MAX_FAILURES; ) {
            try {
                if (!found.hasNext()) {
                    break;
                }
                add(found.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                failed++;
                failures.add("A reader plugin could not be loaded: " + e.getMessage());
            }
        }
        if (!chosen.isEmpty() && !formats.containsKey(chosen) && !Dialects.ids().contains(chosen)) {
            Set<String> known = new TreeSet<>(Dialects.ids());
            known.addAll(formats.keySet());
            throw new ConfigurationException(
                    "--input-format " + chosen + " is not known: use one of " + String.join(", ", known));
        }
    }

    private void add(StationFormat format) {
        String id = format.id().toLowerCase(Locale.ROOT);
        StationFormat rival = formats.put(id, format);
        if (rival != null || Dialects.ids().contains(id)) {
            throw new ConfigurationException("The input format " + id + " is provided by both "
                    + format.getClass().getName() + " and "
                    + (rival == null ? "radiation-io" : rival.getClass().getName()));
        }
    }

    List<String> failures() {
        return List.copyOf(failures);
    }

    /** Returns the plugin that should read a file, if one should. */
    Optional<StationFormat> readerOf(Path file, boolean isOrdinaryFile) throws IOException {
        if (formats.containsKey(chosen) && !isOrdinaryFile) {
            throw new ConfigurationException("--input-format " + chosen + " reads only files, and not " + file);
        }
        if (!chosen.isEmpty() || formats.isEmpty() || !isOrdinaryFile) {
            return Optional.ofNullable(formats.get(chosen));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            return formats.values().stream()
                    .filter(format -> format.recognises(file, head.clone()))
                    .findFirst();
        }
    }
}
