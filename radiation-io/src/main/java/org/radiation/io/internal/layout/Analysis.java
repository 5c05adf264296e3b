package org.radiation.io.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.radiation.api.ConfigurationException;
import org.radiation.api.DataException;
import org.radiation.api.Variable;
import org.radiation.io.internal.text.DecimalMark;
import org.radiation.io.internal.text.Spool;
import org.radiation.io.internal.text.Text;

/** Works out what one text holds, from its header to its units. */
public final class Analysis {
    private static final int MAX_LISTED_COLUMNS = 12;

    private final Settings settings;
    private final Head head;
    private final Interpreter interpreter;
    private final @Nullable Grid found;

    private Analysis(Text text, Settings settings) {
        this.settings = settings;
        this.head = new Head(text);
        Dialect dialect = Dialects.of(head, settings.format());
        this.interpreter = new Interpreter(settings, dialect);
        this.found = new HeaderFinder(head, dialect, interpreter).find().orElse(null);
    }

    /** Returns the weather in a file's text or in its one sheet that has any; failing that, its table of sites. */
    public static Content of(String file, List<Text> texts, Settings settings, Spool spool) {
        return pick(file, texts, settings, Analysis::hasWeather).content(spool);
    }

    /** Returns the table that {@code --sites} names. */
    public static SiteTable sitesOf(String file, List<Text> texts, Settings settings) {
        Analysis analysis = pick(
                file,
                texts,
                settings,
                each -> !each.hasWeather() && each.sites().isPresent());
        return analysis.sites()
                .orElseThrow(() -> new ConfigurationException("--sites " + file
                        + " needs a header with station (or id, or file) and latitude, and a row for each station"));
    }

    private static Analysis pick(String file, List<Text> texts, Settings settings, Predicate<Analysis> isWanted) {
        if (texts.isEmpty()) {
            throw new DataException(file + " has no visible sheet: name one with --sheet");
        }
        Analysis first = new Analysis(texts.get(0), settings);
        if (texts.size() == 1) {
            return first;
        }
        Analysis wanted = null;
        for (Text text : texts) {
            Analysis sheet = text.equals(texts.get(0)) ? first : new Analysis(text, settings);
            if (isWanted.test(sheet)) {
                if (wanted != null) {
                    throw new DataException("Both " + wanted.head.source().name() + " and " + text.name()
                            + " hold a table: choose one with --sheet");
                }
                wanted = sheet;
            }
            first = first.found == null && sheet.found != null ? sheet : first;
        }
        return wanted != null ? wanted : first;
    }

    private boolean hasWeather() {
        return found != null
                && (!MonthsAcross.monthColumns(found).isEmpty()
                        || interpreter.meanings(found).stream().anyMatch(meaning -> Roles.isVariable(meaning.role())));
    }

    private Optional<SiteTable> sites() {
        if (found == null) {
            return Optional.empty();
        }
        Map<String, Meaning> chosen = interpreter.choose(found);
        List<Integer> keys = interpreter.meanings(found).stream()
                .filter(meaning -> List.of(Roles.STATION, Roles.SITE_KEY).contains(meaning.role()))
                .map(Meaning::index)
                .toList();
        return keys.isEmpty() || !chosen.containsKey(Roles.LATITUDE)
                ? Optional.empty()
                : Optional.of(new SiteTable(found, keys, SiteColumn.among(chosen)));
    }

    private Content content(Spool spool) {
        if (found == null) {
            throw new DataException(head.source().name()
                    + (head.text(head.size()).isBlank()
                            ? " is empty"
                            : " has no table: a header such as date,sunshine_h must be followed by rows of data."
                                    + " Without a header, map columns by position, as in --column 'date=#1'"));
        }
        Grid grid = MonthsAcross.turn(found, interpreter, spool);
        Map<String, Meaning> chosen = interpreter.choose(grid);
        if (chosen.keySet().stream().anyMatch(Roles::isVariable)) {
            return layout(grid, chosen);
        }
        return sites().filter(sites -> Collections.disjoint(chosen.keySet(), Roles.TIME))
                .orElseThrow(() -> lacking(grid, "holds weather that is recognised", "sunshine_h=HEADING[h]"));
    }

    private DataException lacking(Grid grid, String what, String example) {
        String encoding = head.isUtf8() ? "" : " The file is not UTF-8: name its code page with --encoding.";
        return grid.failure("no column " + what + ". Map one, as in --column '" + example + "'; the headings are "
                + listed(grid.headings()) + "." + encoding);
    }

    private Layout layout(Grid grid, Map<String, Meaning> chosen) {
        Dating dating = new DateSurvey(grid, chosen, settings.dateOrder())
                .run()
                .orElseThrow(() -> lacking(grid, "holds days or months", "date=HEADING"));
        List<Meaning> numbers = chosen.values().stream()
                .filter(meaning -> Roles.isVariable(meaning.role()))
                .toList();
        DecimalMark mark = settings.decimalMark() != null ? settings.decimalMark() : DecimalMarks.find(grid, numbers);
        List<Variable> variables = new ArrayList<>(Variable.standard());
        variables.addAll(settings.variables());
        List<ValueColumn> values = new UnitSurvey(grid, dating, mark).run(variables, chosen);
        Meaning station = chosen.get(Roles.STATION);
        Preamble preamble = new Preamble(grid.preamble(), grid.dialect());
        return new Layout(
                grid,
                dating,
                mark,
                values,
                station == null ? -1 : station.index(),
                SiteColumn.among(chosen),
                preamble.site(),
                preamble.byStation(),
                notes(grid, chosen, dating, values),
                usedMappings(chosen));
    }

    private Set<ColumnMapping> usedMappings(Map<String, Meaning> chosen) {
        return settings.columns().stream()
                .filter(mapping -> chosen.values().stream()
                        .anyMatch(meaning -> mapping.isUnitOnly()
                                ? meaning.role().equals(Roles.inUnit(mapping.role(), mapping.unit()))
                                : mapping.matches(meaning.column())))
                .collect(Collectors.toSet());
    }

    private List<String> notes(Grid grid, Map<String, Meaning> chosen, Dating dating, List<ValueColumn> values) {
        Set<Integer> used = new HashSet<>(dating.columns().columns());
        List<String> columns = new ArrayList<>();
        for (String role : Roles.PLACE) {
            Meaning meaning = chosen.get(role);
            if (meaning != null) {
                used.add(meaning.index());
                columns.add(
                        meaning.rank() == Meaning.CANONICAL
                                ? role
                                : role + " = " + meaning.column().label());
            }
        }
        for (ValueColumn column : values) {
            used.add(column.index());
            columns.add(column.description());
        }
        List<String> notes = new ArrayList<>();
        notes.add(grid.dialect().title() + ", " + dating.description() + "; " + String.join(", ", columns));
        List<Heading> ignored = grid.headings().stream()
                .filter(heading ->
                        !used.contains(heading.index()) && !heading.text().isEmpty())
                .toList();
        if (!ignored.isEmpty()) {
            notes.add("ignored " + listed(ignored));
        }
        if (!head.isUtf8()) {
            notes.add("not UTF-8, so read as Windows-1252; if names look wrong, give --encoding");
        }
        return notes;
    }

    private static String listed(List<Heading> headings) {
        int more = headings.size() - MAX_LISTED_COLUMNS;
        return headings.stream().limit(MAX_LISTED_COLUMNS).map(Heading::label).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
