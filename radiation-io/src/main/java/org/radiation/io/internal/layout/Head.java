package org.radiation.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.radiation.io.internal.text.Characters;
import org.radiation.io.internal.text.Lines;
import org.radiation.io.internal.text.Span;
import org.radiation.io.internal.text.Text;

/** The first lines of a text, in which its header must be. */
final class Head {
    private static final int MAX_LINES = 300;
    private static final int MAX_BYTES = 1 << 18;
    private static final int MIN_LINES = 8;
    /** No signature or site needs more of a line, and patterns stay quick on any input. */
    private static final int MAX_SEARCHED_LENGTH = 600;

    private final Text source;
    private final List<byte[]> lines = new ArrayList<>();
    private final List<Span> rests = new ArrayList<>();

    Head(Text source) {
        this.source = source;
        try (Lines cursor = new Lines(source.name(), source.span())) {
            int size = 0;
            while (lines.size() < MAX_LINES && (size < MAX_BYTES || lines.size() < MIN_LINES) && cursor.next()) {
                byte[] line = cursor.bytes();
                size += line.length;
                lines.add(line);
                rests.add(source.span().from(cursor.position(), cursor.number()));
            }
        }
    }

    Text source() {
        return source;
    }

    int size() {
        return lines.size();
    }

    byte[] bytes(int line) {
        return lines.get(line);
    }

    String line(int line) {
        return Characters.decode(lines.get(line), 0, lines.get(line).length);
    }

    /** Returns the text from a line to its end. */
    Span from(int line) {
        return rests.get(line);
    }

    /** Returns so many lines, for searching. */
    String text(int count) {
        StringBuilder text = new StringBuilder();
        for (byte[] line : lines.subList(0, count)) {
            text.append(Characters.decode(line, 0, Math.min(line.length, MAX_SEARCHED_LENGTH)))
                    .append('\n');
        }
        return text.toString();
    }

    boolean isUtf8() {
        return lines.stream().allMatch(Characters::isUtf8);
    }

    /** Tells whether the first line is a header in which nothing needs interpreting. */
    boolean startsWithCanonicalHeader() {
        return size() > 0 && Arrays.stream(line(0).split(",", -1)).allMatch(Roles::isCanonical);
    }
}
