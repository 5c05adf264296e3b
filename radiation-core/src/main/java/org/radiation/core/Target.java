package org.radiation.core;

import java.util.Locale;
import org.radiation.api.ModelInfo;
import org.radiation.api.Variable;

/** The radiation that a model estimates, and that calibrating it needs measurements of. */
public enum Target {
    /** Global radiation on the horizontal. */
    GLOBAL(Variable.GLOBAL_MJ),
    /** Its diffuse part; beam is the rest. */
    DIFFUSE(Variable.DIFFUSE_MJ);

    @SuppressWarnings("ImmutableEnumChecker") // Variable is immutable.
    private final Variable variable;

    Target(Variable variable) {
        this.variable = variable;
    }

    /** Returns what a model estimates. */
    public static Target of(ModelInfo model) {
        return model.output().isGlobal() ? GLOBAL : DIFFUSE;
    }

    /** Returns the column that holds it. */
    public Variable variable() {
        return variable;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
