package org.radiation.io.internal.text;

/**
 * A file, or a sheet of one, as UTF-8 lines.
 *
 * @param name what messages call it
 * @param span its lines
 * @param countsFrom1904 whether its serial dates follow the old Macintosh system
 */
public record Text(String name, Span span, boolean countsFrom1904) {}
