package org.radiation.io.internal.layout;

/**
 * What a column stands for.
 *
 * @param unit the unit as it is spelt, which may not be a known one; empty if none is stated
 * @param rank how sure this is; of several columns with one role, the highest is used
 * @param doubt text beside the name that is not understood, or an empty string
 */
record Meaning(Heading column, String role, String unit, int rank, String doubt) {
    static final int DOUBTFUL = 0;

    static final int WEAK = 1;
    static final int COMMON = 2;
    static final int CANONICAL = 3;
    /** A dialect's columns rank from here down, in the order in which it lists them. */
    static final int DIALECT = 1000;

    static final int MAPPED = 2000;

    Meaning(Heading column, String role, String unit, int rank) {
        this(column, role, unit, rank, "");
    }

    int index() {
        return column.index();
    }

    Meaning inUnit(String other) {
        return new Meaning(column, Roles.inUnit(role, other), other, rank);
    }

    /** Returns the option that would settle this column's unit. */
    String unitFlag() {
        return "--column '" + role + "=" + column.reference() + "[UNIT]'";
    }
}
