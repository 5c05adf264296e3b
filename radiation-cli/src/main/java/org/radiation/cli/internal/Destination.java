package org.radiation.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.radiation.api.DataException;
import org.radiation.io.OutputFile;

/** Standard output, or a file that appears only when it is committed. */
final class Destination implements AutoCloseable {
    private final OutputStream stream;
    private final @Nullable OutputFile file;

    private Destination(OutputStream stream, @Nullable OutputFile file) {
        this.stream = stream;
        this.file = file;
    }

    static Destination of(OutputStream stream) {
        return new Destination(stream, null);
    }

    static Destination of(Path path, Collection<Path> inputs) {
        OutputFile file = OutputFile.create(path, inputs);
        return new Destination(file.stream(), file);
    }

    OutputStream stream() {
        return stream;
    }

    /** Writes a whole document, and commits it. */
    void commit(String text) {
        try {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new DataException("The output cannot be written: " + e.getMessage(), e);
        }
        commit();
    }

    void commit() {
        if (file != null) {
            file.commit();
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
