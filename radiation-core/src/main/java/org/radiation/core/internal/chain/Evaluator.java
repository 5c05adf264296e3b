package org.radiation.core.internal.chain;

import org.jspecify.annotations.Nullable;
import org.radiation.api.Coefficients;
import org.radiation.api.Column;
import org.radiation.api.Day;
import org.radiation.api.Model;
import org.radiation.api.Output;
import org.radiation.api.Series;
import org.radiation.api.ValidRange;
import org.radiation.api.Variable;
import org.radiation.core.internal.screening.StationRecord;
import org.radiation.geometry.DayCursor;

/** Runs one model over the rows of one station, and turns its results into MJ/m2. Each thread needs its own. */
public final class Evaluator {
    private final Model model;
    private final Output output;
    private final DayCursor cursor;
    private final Column[] required;
    private final ValidRange[] ranges;
    private final Column globalMj;
    private @Nullable Throwable failure;

    /**
     * Prepares a model for a station.
     *
     * @param globalMj the global radiation that a diffuse model splits; a global model never sees it
     */
    public Evaluator(BoundModel bound, StationRecord station, Column globalMj) {
        model = bound.plugin().model();
        output = bound.info().output();
        this.globalMj = globalMj;
        ranges = bound.provenance().ranges().toArray(new ValidRange[0]);
        Series declared = station.inputs(bound.visible());
        Series inputs = output.isGlobal() ? declared : declared.with(Variable.GLOBAL_MJ, globalMj);
        cursor = station.sun().cursor(inputs);
        required = bound.required().stream().map(inputs::column).toArray(Column[]::new);
    }

    static boolean allPresent(Column[] columns, int row) {
        for (Column column : columns) {
            if (!column.has(row)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a row has every required input. */
    public boolean hasInputs(int row) {
        return allPresent(required, row);
    }

    /** Returns a range of validity that a row lies outside, if there is one. */
    public @Nullable ValidRange violatedRange(int row) {
        for (ValidRange range : ranges) {
            try {
                if (range.excludes(day(row))) {
                    return range;
                }
            } catch (RuntimeException e) {
                return range; // A limit that cannot be tested has not been shown to hold.
            }
        }
        return null;
    }

    /** Returns the row as the model sees it. */
    public Day day(int row) {
        return cursor.moveTo(row);
    }

    /** Returns the model's own quantity; {@code NaN} if it throws, which {@link #failure()} then tells. */
    public double raw(int row, Coefficients coefficients) {
        try {
            return model.estimate(cursor.moveTo(row), coefficients);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            failure = e;
            return Double.NaN;
        }
    }

    /** Returns, and forgets, what the model last threw. */
    public @Nullable Throwable failure() {
        Throwable latest = failure;
        failure = null;
        return latest;
    }

    /** Returns the radiation that each unit of the model's own quantity adds; negative for beam, which takes away. */
    public double scaleMj(int row) {
        return switch (output) {
            case GLOBAL_MJ -> 1;
            case CLEARNESS_INDEX, DIFFUSE_INDEX -> day(row).extraterrestrialMj();
            case DIFFUSE_FRACTION -> globalMj.get(row);
            case BEAM_FRACTION -> -globalMj.get(row);
            case BEAM_INDEX -> -day(row).extraterrestrialMj();
        };
    }

    /** Returns the radiation at which the model's own quantity is zero. */
    public double baseMj(int row) {
        return output == Output.BEAM_FRACTION || output == Output.BEAM_INDEX ? globalMj.get(row) : 0;
    }

    /** Returns global or diffuse radiation, unclamped; not finite where the model is undefined. */
    public double estimateMj(int row, Coefficients coefficients) {
        return baseMj(row) + scaleMj(row) * raw(row, coefficients);
    }
}
