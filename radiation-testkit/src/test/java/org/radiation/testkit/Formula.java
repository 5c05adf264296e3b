package org.radiation.testkit;

import java.util.function.ToDoubleBiFunction;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;

/** A global model made from a lambda. */
record Formula(ModelInfo info, ToDoubleBiFunction<Day, Coefficients> formula) implements GlobalModel {
    @Override
    public double estimate(Day day, Coefficients c) {
        return formula.applyAsDouble(day, c);
    }
}
