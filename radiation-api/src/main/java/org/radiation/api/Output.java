package org.radiation.api;

/** The quantity that a model returns. Papers differ, and a model keeps its paper's choice. */
public enum Output {
    /** H/H0. */
    CLEARNESS_INDEX("H/H0"),
    /** H, in MJ/m2 per day. */
    GLOBAL_MJ("H"),
    /** Hd/H. */
    DIFFUSE_FRACTION("Hd/H"),
    /** Hd/H0. */
    DIFFUSE_INDEX("Hd/H0"),
    /** Hb/H. */
    BEAM_FRACTION("Hb/H"),
    /** Hb/H0. */
    BEAM_INDEX("Hb/H0");

    private final String symbol;

    Output(String symbol) {
        this.symbol = symbol;
    }

    /** Returns the quantity as papers write it, such as {@code Hd/H}. */
    public String symbol() {
        return symbol;
    }

    /** Tells whether a {@link GlobalModel} returns this; the others are a {@link DiffuseModel}'s. */
    public boolean isGlobal() {
        return this == CLEARNESS_INDEX || this == GLOBAL_MJ;
    }
}
