package org.radiation.spark.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Shows only the first of identical resources. An executor that runs inside the driver sees each jar twice, as given
 * and as fetched, and every chain and set in its pack would clash with itself.
 */
final class DistinctResources extends ClassLoader {
    DistinctResources(ClassLoader parent) {
        super(parent);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        Map<ByteBuffer, URL> firstWithContent = new LinkedHashMap<>();
        for (URL url : Collections.list(super.getResources(name))) {
            try (InputStream in = url.openStream()) {
                firstWithContent.putIfAbsent(ByteBuffer.wrap(in.readAllBytes()), url);
            }
        }
        return Collections.enumeration(firstWithContent.values());
    }
}
