package org.radiation.io.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.radiation.api.DataException;
import org.radiation.io.internal.text.Cells;
import org.radiation.io.internal.text.Characters;
import org.radiation.io.internal.text.Limits;
import org.radiation.io.internal.text.Separator;
import org.radiation.io.internal.text.Text;

/**
 * Finds the header among titles, legends and rows of units, and with it the separator. Each line that has data shortly
 * below it is tried with each separator, and the reading in which most columns have a meaning wins.
 */
final class HeaderFinder {
    private static final int MAX_ROWS_BELOW_HEADER = 3;
    private static final int ROWS_TRIED = 30;
    private static final int NONE = -1;

    private final Head head;
    private final Dialect dialect;
    private final Interpreter interpreter;
    private final Map<Separator, Cells> splitters = new EnumMap<>(Separator.class);

    /** A reading of the table, which is complete if it has dates and weather. */
    private record Candidate(Grid grid, int dataLine, boolean isComplete, double score) {
        boolean beats(@Nullable Candidate other) {
            return other == null || (isComplete == other.isComplete ? score >= other.score : isComplete);
        }
    }

    HeaderFinder(Head head, Dialect dialect, Interpreter interpreter) {
        this.head = head;
        this.dialect = dialect;
        this.interpreter = interpreter;
    }

    /** Returns the table, if there are a header and at least one row. */
    Optional<Grid> find() {
        if (!dialect.headings().isEmpty()) {
            return withFixedHeadings();
        }
        Candidate best = null;
        for (int line = 0; line < head.size() && !isSettled(best, line); line++) {
            String text = head.line(line);
            for (Separator separator : Separator.values()) {
                Candidate candidate = separator.occursIn(text) ? tryLine(line, separator) : null;
                if (candidate != null && candidate.beats(best)) {
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best).map(Candidate::grid);
    }

    private static boolean isSettled(@Nullable Candidate best, int line) {
        return best != null && best.isComplete && line > best.dataLine;
    }

    private Optional<Grid> withFixedHeadings() {
        String text = head.text(head.size());
        Matcher signature = dialect.signatureIn(text);
        int data = signature.find()
                ? (int) text.substring(0, signature.end()).lines().count()
                : head.size();
        if (data >= head.size()) {
            return Optional.empty();
        }
        List<String> names = Characters.words(dialect.headings());
        return Optional.of(grid(data, data, Separator.SPACES, plain(names), new int[0]));
    }

    private static List<Heading> plain(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(index -> Heading.of(index, names.get(index)))
                .toList();
    }

    private Grid grid(int headerLine, int dataLine, Separator separator, List<Heading> headings, int[] edges) {
        Text source = head.source();
        Text body = new Text(source.name(), head.from(dataLine), source.countsFrom1904());
        return new Grid(body, dialect, separator, headings, edges, head.text(headerLine));
    }

    private @Nullable Candidate tryLine(int line, Separator separator) {
        Cells cells = splitter(separator).split(withoutCommentMark(head.bytes(line)));
        if (cells.count() > Limits.COLUMNS && !separator.isBlank()) {
            throw new DataException(head.source().name() + ": " + Limits.TOO_MANY_COLUMNS);
        }
        List<String> names = cells.texts();
        if (names.size() < 2
                || names.size() > Limits.COLUMNS
                || String.join("", names).isEmpty()) {
            return null;
        }
        int[] edges = separator.isBlank() ? cells.edges() : new int[0];
        if (holdsData(names) && !MonthsAcross.isHeader(names)) {
            // Columns that are mapped by position need no header at all.
            return interpreter.hasPositions()
                    ? rate(grid(line, line, separator, plain(Collections.nCopies(names.size(), "")), edges), line, -1)
                    : null;
        }
        List<List<String>> below = new ArrayList<>();
        int data = findData(line, separator, edges, below);
        if (data == NONE) {
            return null;
        }
        List<String> above = line == 0 ? List.of() : beside(line - 1, separator, edges);
        return rate(grid(line, data, separator, headings(names, above, below), edges), data, 0);
    }

    private Cells splitter(Separator separator) {
        return splitters.computeIfAbsent(separator, Cells::new);
    }

    private static byte[] withoutCommentMark(byte[] line) {
        if (line.length < 2 || (line[0] != '#' && line[0] != '@') || !(line[1] == ' ' || line[1] >= 'A')) {
            return line;
        }
        byte[] blanked = line.clone();
        blanked[0] = ' ';
        return blanked;
    }

    private static boolean holdsData(List<String> cells) {
        for (String cell : cells) {
            if (DateSpellings.isNumberOrDate(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first line of data, and collects the rows between the header and it. */
    private int findData(int header, Separator separator, int[] edges, List<List<String>> between) {
        for (int line = header + 1; line < head.size() && between.size() <= MAX_ROWS_BELOW_HEADER; line++) {
            List<String> cells = splitter(separator).split(head.bytes(line)).texts();
            if (cells.size() > 1 && holdsData(cells) && !cells.get(0).startsWith("!")) {
                return line;
            }
            if (!String.join("", cells).isEmpty()) {
                between.add(beside(line, separator, edges));
            }
        }
        return NONE;
    }

    /** Returns the cells of a line next to the header, column by column; none if it is a comment or will not align. */
    private List<String> beside(int line, Separator separator, int[] edges) {
        Cells cells = splitter(separator).split(withoutCommentMark(head.bytes(line)));
        int width = edges.length / 2;
        boolean fits = separator.isBlank()
                ? cells.count() == width || (cells.count() < width && cells.alignTo(edges))
                : cells.count() > 1;
        return fits && !cells.text(0).startsWith("!") ? cells.texts() : List.of();
    }

    private static List<Heading> headings(List<String> names, List<String> above, List<List<String>> below) {
        List<Heading> headings = new ArrayList<>();
        String group = "";
        String left = "";
        for (int column = 0; column < names.size(); column++) {
            int index = column;
            String over = index < above.size() ? above.get(index) : "";
            group = over.isEmpty() ? group : over;
            List<String> under = below.stream()
                    .filter(row -> index < row.size())
                    .map(row -> row.get(index))
                    .toList();
            headings.add(new Heading(index, names.get(index), over, group, left, under));
            left = names.get(index).isEmpty() ? left : names.get(index);
        }
        return headings;
    }

    private Candidate rate(Grid grid, int dataLine, double bonus) {
        Set<String> roles = new HashSet<>();
        for (Meaning meaning : interpreter.meanings(grid)) {
            roles.add(meaning.rank() == Meaning.DOUBTFUL && Roles.isVariable(meaning.role()) ? "?" : meaning.role());
        }
        int months = MonthsAcross.monthColumns(grid).size();
        double fitting = shareThatFits(grid, dataLine);
        boolean hasDates = roles.stream().anyMatch(Roles.TIME::contains);
        boolean hasWeather = roles.stream().anyMatch(Roles::isVariable);
        boolean isComplete = fitting > 0 && (months > 0 || (hasDates && hasWeather));
        // A station's name may hold a space; elsewhere a wide number may leave only one.
        boolean expectsGaps = roles.contains(Roles.STATION);
        double preference =
                grid.separator().isBlank() && expectsGaps != (grid.separator() == Separator.GAPS) ? -0.01 : 0;
        return new Candidate(grid, dataLine, isComplete, roles.size() + months + 1.5 * fitting + preference + bonus);
    }

    private double shareThatFits(Grid grid, int dataLine) {
        int end = Math.min(head.size(), dataLine + ROWS_TRIED);
        int fitting = 0;
        for (int line = dataLine; line < end; line++) {
            Cells cells = splitter(grid.separator()).split(head.bytes(line));
            fitting += cells.count() > 1 && Row.refit(grid, cells) == Row.Fit.EXACT ? 1 : 0;
        }
        return (double) fitting / (end - dataLine);
    }
}
