package org.radiation.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bytes that can be read from any position, by many threads at once. */
public interface Store {
    InputStream openAt(long position) throws IOException;

    /** Returns a file's bytes. It is open only while it is read, so there can be thousands. */
    static Store of(Path file) {
        return position -> {
            SeekableByteChannel channel = Files.newByteChannel(file);
            return Channels.newInputStream(channel.position(position));
        };
    }
}
