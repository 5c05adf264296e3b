package org.radiation.core.internal.chain;

/** One entry of a chain's list: it gives values to those rows that it can, among the rows that have none yet. */
public interface Link {
    /** The file's own value, if it passed the checks. */
    Link MEASURED = new Measured();

    /** Returns the entry as users write it. */
    String name();

    /** Fills what it can. */
    void fill(Layer layer);
}
