package org.radiation.api;

import java.util.regex.Pattern;

/** The spelling of names, which must survive in flags, formulas and files. */
final class Names {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]*");
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    private Names() {}

    static String id(String id) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("'" + id + "' is not an id: use letters, digits and hyphens");
        }
        return id;
    }

    static String symbol(String name) {
        if (!SYMBOL.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not a name: start with a letter, and use letters, digits and underscores");
        }
        return name;
    }
}
