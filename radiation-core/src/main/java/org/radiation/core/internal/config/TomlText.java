package org.radiation.core.internal.config;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds TOML. Every text and key is quoted as needed, so that users' words stay words. */
final class TomlText {
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

    private final StringBuilder text = new StringBuilder();

    TomlText table(String... path) {
        text.append("\n[")
                .append(Arrays.stream(path).map(TomlText::key).collect(Collectors.joining(".")))
                .append("]\n");
        return this;
    }

    /** Adds a key, unless its value is empty text or not a number. */
    TomlText put(String key, Object value) {
        if (!value.equals("") && !value.equals(Double.NaN)) {
            text.append(key(key)).append(" = ").append(literal(value)).append('\n');
        }
        return this;
    }

    TomlText append(TomlText other) {
        text.append(other.text);
        return this;
    }

    private static String key(String key) {
        return BARE_KEY.matcher(key).matches() ? key : literal(key);
    }

    private static String literal(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> key(entry.getKey().toString()) + " = " + literal(entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(TomlText::literal).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof String string) {
            return string.codePoints().mapToObj(TomlText::escape).collect(Collectors.joining("", "\"", "\""));
        }
        return value.toString().replace("Infinity", "inf");
    }

    private static String escape(int character) {
        if (character < ' ' || character == 0x7F || character == 0xFFFD) {
            return String.format(Locale.ROOT, "\\u%04X", character);
        }
        return (character == '"' || character == '\\' ? "\\" : "") + Character.toString(character);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
