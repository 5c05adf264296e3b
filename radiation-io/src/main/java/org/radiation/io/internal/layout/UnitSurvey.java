package org.radiation.io.internal.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.radiation.api.DataException;
import org.radiation.api.TimeStep;
import org.radiation.api.Variable;
import org.radiation.io.internal.layout.Unit.Per;
import org.radiation.io.internal.text.Characters;
import org.radiation.io.internal.text.DecimalMark;

/** Settles the unit of each variable's column: as stated, as its siblings have it, or as its values make evident. */
final class UnitSurvey {
    private final Grid grid;
    private final Dating dating;
    private final DecimalMark mark;
    private final Map<Quantity, Unit> siblings = new EnumMap<>(Quantity.class);
    private final Map<Integer, Profile> profiles = new HashMap<>();

    UnitSurvey(Grid grid, Dating dating, DecimalMark mark) {
        this.grid = grid;
        this.dating = dating;
        this.mark = mark;
    }

    /** Returns the columns of those variables that the table has, in the order given. */
    List<ValueColumn> run(List<Variable> variables, Map<String, Meaning> chosen) {
        for (Meaning meaning : chosen.values()) {
            Quantity quantity = Quantity.of(meaning.role());
            if (quantity == Quantity.TEMPERATURE || quantity == Quantity.RADIATION) {
                quantity.unit(meaning.unit()).ifPresent(unit -> siblings.putIfAbsent(quantity, unit));
            }
        }
        List<ValueColumn> columns = new ArrayList<>();
        for (Variable variable : variables) {
            Meaning meaning = chosen.get(variable.name());
            if (meaning != null) {
                columns.add(settle(variable, meaning));
            }
        }
        return columns;
    }

    private ValueColumn settle(Variable variable, Meaning meaning) {
        Quantity quantity = Quantity.of(meaning.role());
        boolean hasOwnName =
                meaning.rank() == Meaning.CANONICAL || meaning.column().text().equalsIgnoreCase(variable.name());
        if (quantity == Quantity.NONE || (hasOwnName && meaning.unit().isEmpty())) {
            String source = hasOwnName ? "" : " = " + meaning.column().label();
            return new ValueColumn(meaning.index(), variable, Unit.PLAIN, variable.name() + source);
        }
        Unit unit = meaning.unit().isEmpty() ? unstated(quantity, meaning) : stated(quantity, meaning);
        unit = unit.per(hasOwnName && unit.per() == Per.UNSTATED ? Per.DAY : period(quantity, meaning, unit));
        String period = unit.per() == Per.MONTH ? " a month" : "";
        return new ValueColumn(
                meaning.index(),
                variable,
                unit,
                variable.name() + " = " + meaning.column().label() + " in " + unit.label() + period
                        + (meaning.unit().isEmpty() ? " (not stated)" : ""));
    }

    private Unit stated(Quantity quantity, Meaning meaning) {
        return quantity.unit(meaning.unit())
                .filter(unit -> meaning.doubt().isEmpty())
                .orElseThrow(() -> unknownUnit(
                        meaning,
                        Characters.quote(meaning.doubt().isEmpty() ? meaning.unit() : meaning.doubt())
                                + " is not a unit of it"));
    }

    private Unit unstated(Quantity quantity, Meaning meaning) {
        if (!meaning.doubt().isEmpty()) {
            return stated(quantity, meaning);
        }
        Profile values = profile(meaning);
        Unit temperature = siblings.get(Quantity.TEMPERATURE);
        if (quantity == Quantity.DEPTH && values.suffix().isEmpty() && temperature != null && !isMetric(temperature)) {
            throw unknownUnit(meaning, "it states no unit, and the temperatures are in " + temperature.label());
        }
        if (quantity == Quantity.TEMPERATURE && temperature == null && titleSaysFahrenheit()) {
            throw unknownUnit(meaning, "it states no unit, and the text above the table mentions Fahrenheit");
        }
        Unit unit = quantity.unit(values.suffix())
                .or(() -> Optional.ofNullable(siblings.get(quantity)).filter(other -> borrows(meaning)))
                .or(() -> EvidentUnits.of(quantity, values, dating.step() == TimeStep.DAILY))
                .orElseThrow(() -> unknownUnit(
                        meaning,
                        "it states no unit, and values up to about "
                                + new BigDecimal(values.peak(), new MathContext(2)).toPlainString()
                                + " do not show which it is"));
        if (quantity == Quantity.RADIATION) {
            siblings.putIfAbsent(quantity, unit);
        }
        return unit;
    }

    private boolean titleSaysFahrenheit() {
        return Characters.fold(grid.preamble()).matches("(?s).*(fahrenheit|(° ?|\\(|\\b(in|deg|degrees) )f\\b).*");
    }

    /** Temperatures share a unit, and diffuse radiation, whose size says little, has that of the global. */
    private static boolean borrows(Meaning meaning) {
        return !meaning.role().equals(Roles.GLOBAL);
    }

    private static boolean isMetric(Unit temperature) {
        return temperature.divisor() == 1;
    }

    private Per period(Quantity quantity, Meaning meaning, Unit unit) {
        if (dating.step() == TimeStep.DAILY) {
            if (unit.per() == Per.MONTH) {
                throw grid.failure(meaning.column().label() + " holds monthly totals, but the rows are dated by day;"
                        + " if they are months, say so with --column 'date=[month]'");
            }
            return Per.DAY;
        }
        if (unit.per() != Per.UNSTATED) {
            return unit.per();
        }
        boolean isRainTotal = quantity == Quantity.DEPTH
                && Vocabulary.saysTotal(meaning.column().text());
        if (grid.dialect().isProvider() || isRainTotal) {
            return Per.MONTH;
        }
        Per evident = EvidentUnits.period(quantity, unit, profile(meaning));
        if (evident == Per.UNSTATED) {
            throw grid.failure(meaning.column().label() + " could hold monthly totals or daily means; give "
                    + meaning.unitFlag() + " with " + unit.label() + "/month or " + unit.label() + "/day");
        }
        return evident;
    }

    private Profile profile(Meaning meaning) {
        return profiles.computeIfAbsent(meaning.index(), column -> new Profile(grid, dating.columns(), column, mark));
    }

    private DataException unknownUnit(Meaning meaning, String problem) {
        return grid.failure("column " + meaning.column().label() + " seems to be " + meaning.role() + ", but "
                + problem + ". Give " + meaning.unitFlag() + " with "
                + Quantity.of(meaning.role()).examples()
                + ", or ignore it with --column '" + meaning.role() + "='");
    }
}
