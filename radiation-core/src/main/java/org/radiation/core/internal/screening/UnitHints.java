package org.radiation.core.internal.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.radiation.api.Column;
import org.radiation.api.Variable;

/** Guesses the unit of a column whose values are impossible in the unit that its name states. */
final class UnitHints {
    /** A unit is likely if most of the column becomes possible in it, and its top comes near the limit. */
    private static final double POSSIBLE_SHARE = 0.95;

    private static final double NEAR_THE_LIMIT = 0.04;

    private static final List<Unit> SUNSHINE = List.of(
            new Unit("tenths of an hour", "0.1h", x -> x / 10),
            new Unit("minutes", "min", x -> x / 60),
            new Unit("percent of the possible", "%", x -> x <= 100 ? x / 12 : Double.NaN),
            new Unit("seconds", "s", x -> x / 3600));
    private static final Unit MONTHLY_HOURS = new Unit("hours a month", "h/month", x -> x / 30.4);
    private static final List<Unit> TEMPERATURE = List.of(
            new Unit("degrees Fahrenheit", "F", x -> (x - 32) / 1.8),
            new Unit("kelvins", "K", x -> x - 273.15),
            new Unit("tenths of a degree", "0.1C", x -> x / 10));
    private static final List<Unit> RADIATION = List.of(
            new Unit("mean W/m2", "W/m2", x -> x * 0.0864),
            new Unit("langleys", "langley", x -> x * 0.04184),
            new Unit("J/cm2", "J/cm2", x -> x / 100),
            new Unit("Wh/m2", "Wh/m2", x -> x * 0.0036),
            new Unit("kJ/m2", "kJ/m2", x -> x / 1000));
    private static final Map<Variable, List<Unit>> UNITS = Map.of(
            Variable.SUNSHINE_H, SUNSHINE,
            Variable.TMIN_C, TEMPERATURE,
            Variable.TMAX_C, TEMPERATURE,
            Variable.TMEAN_C, TEMPERATURE,
            Variable.GLOBAL_MJ, RADIATION,
            Variable.DIFFUSE_MJ, RADIATION,
            Variable.RH_PCT, List.of(new Unit("fractions of 1", "fraction", x -> x * 100)),
            Variable.CLOUD_OKTA,
                    List.of(new Unit("tenths", "tenths", x -> x * 0.8), new Unit("percent", "%", x -> x * 0.08)));

    private UnitHints() {}

    /** Returns a sentence with the likely units and the flag that would apply the first. */
    static String of(Inspection record, Variable variable, IntToDoubleFunction ceiling) {
        List<Unit> candidates = new ArrayList<>(UNITS.getOrDefault(variable, List.of()));
        if (variable.equals(Variable.SUNSHINE_H) && !record.isDaily()) {
            candidates.add(0, MONTHLY_HOURS);
        }
        List<Unit> likely = candidates.stream()
                .filter(unit -> explains(unit, record.column(variable), variable, ceiling))
                .limit(3)
                .toList();
        if (likely.isEmpty()) {
            return "Check the column's unit (--column sets it), and the latitude and its sign";
        }
        return "It may be in " + likely.stream().map(Unit::name).collect(Collectors.joining(" or "))
                + ": say so with, for example, --column '" + variable + "=["
                + likely.get(0).symbol() + "]'";
    }

    private static boolean explains(Unit unit, Column values, Variable variable, IntToDoubleFunction ceiling) {
        int possible = 0;
        boolean comesNear = variable.minimum() < 0;
        for (int row = 0; row < values.size(); row++) {
            double converted = unit.toCanonical().applyAsDouble(values.get(row));
            possible += converted >= variable.minimum() && converted <= ceiling.applyAsDouble(row) ? 1 : 0;
            comesNear |= converted > NEAR_THE_LIMIT * ceiling.applyAsDouble(row);
        }
        return comesNear && possible >= POSSIBLE_SHARE * values.count();
    }

    private record Unit(String name, String symbol, DoubleUnaryOperator toCanonical) {}
}
