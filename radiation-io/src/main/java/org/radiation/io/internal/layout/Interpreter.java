package org.radiation.io.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.radiation.api.Variable;

/** Gives columns their meanings: by the user's mappings first, then the dialect's, then common names. */
final class Interpreter {
    private final Settings settings;
    private final Dialect dialect;
    private final List<ColumnMapping> dialectColumns;

    Interpreter(Settings settings, Dialect dialect) {
        this.settings = settings;
        this.dialect = dialect;
        this.dialectColumns = dialect.mappings();
    }

    boolean hasPositions() {
        return settings.columns().stream().anyMatch(ColumnMapping::isByPosition);
    }

    /** Returns the meaning of each column that has one. */
    List<Meaning> meanings(Grid grid) {
        List<Meaning> meanings = new ArrayList<>();
        for (Heading column : grid.headings()) {
            meaningOf(column, grid.preamble()).ifPresent(meanings::add);
        }
        return meanings;
    }

    Optional<Meaning> meaningOf(Heading column, String legend) {
        Optional<Meaning> found = unaided(column, legend);
        for (ColumnMapping mapping : settings.columns()) {
            if (mapping.matches(column)) {
                return Optional.of(mapped(column, mapping, found));
            }
        }
        for (ColumnMapping mapping : settings.columns()) {
            if (found.isPresent() && mapping.role().equals(found.get().role())) {
                return found.filter(meaning -> mapping.isUnitOnly()).map(meaning -> meaning.inUnit(mapping.unit()));
            }
        }
        return found;
    }

    private static Meaning mapped(Heading column, ColumnMapping mapping, Optional<Meaning> found) {
        String role = mapping.role();
        Phrase phrase = Phrase.of(column.text()).with(column.below());
        String unit = Stream.of(
                        mapping.unit(),
                        CommonNames.unitIn(phrase.with(List.of(column.above())), role),
                        found.filter(meaning ->
                                        Quantity.of(Roles.inUnit(role, meaning.unit())) == Quantity.of(meaning.role()))
                                .map(Meaning::unit)
                                .orElse(""),
                        String.join(" ", Phrase.of(column.text()).asides()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return new Meaning(column, role, "", Meaning.MAPPED).inUnit(unit);
    }

    private Optional<Meaning> unaided(Heading column, String legend) {
        for (Variable variable : settings.variables()) {
            if (variable.name().equalsIgnoreCase(column.text())) {
                return Optional.of(new Meaning(column, variable.name(), "", Meaning.CANONICAL));
            }
        }
        for (int place = 0; place < dialectColumns.size(); place++) {
            ColumnMapping mapping = dialectColumns.get(place);
            if (mapping.heading().equalsIgnoreCase(column.text())) {
                String unit = mapping.unit().isEmpty() ? unitInLegend(column.text(), legend) : mapping.unit();
                return Optional.of(new Meaning(column, mapping.role(), unit, Meaning.DIALECT - place));
            }
        }
        // A provider's own abbreviations may look like common names and mean something else.
        return CommonNames.meaningOf(column)
                .filter(meaning -> dialect.has(Dialect.Quirk.COMMON_NAMES)
                        || meaning.rank() == Meaning.CANONICAL
                        || !Roles.isVariable(meaning.role()));
    }

    private static String unitInLegend(String heading, String legend) {
        return legend.lines()
                .filter(line -> line.startsWith(heading + " "))
                .flatMap(line -> Phrase.of(line).asides().stream())
                .reduce("", (earlier, later) -> later);
    }

    /** Returns the one column to use for each role. */
    Map<String, Meaning> choose(Grid grid) {
        List<Meaning> ranked = new ArrayList<>(meanings(grid));
        ranked.sort(Comparator.comparingInt(meaning -> -meaning.rank()));
        Map<String, Meaning> chosen = new LinkedHashMap<>();
        for (Meaning meaning : ranked) {
            Meaning best = chosen.putIfAbsent(meaning.role(), meaning);
            boolean matters = Roles.isVariable(meaning.role()) || meaning.role().equals(Roles.LATITUDE);
            if (best != null && best.rank() == meaning.rank() && matters) {
                throw grid.failure("both " + best.column().label() + " and "
                        + meaning.column().label() + " could be " + meaning.role() + "; choose with --column '"
                        + meaning.role() + "=#" + (best.index() + 1) + "' or --column '" + meaning.role() + "=#"
                        + (meaning.index() + 1) + "'");
            }
        }
        return chosen;
    }
}
