package org.radiation.core.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.radiation.api.Column;
import org.radiation.api.Table;
import org.radiation.api.Variable;
import org.radiation.core.Target;
import org.radiation.core.internal.screening.RowFlags;
import org.radiation.core.internal.screening.StationRecord;
import org.radiation.fitting.ErrorStatistics;

/** One radiation column of a station while a list of links fills it. It alone applies the physical bounds. */
public final class Layer {
    private final Target target;
    private final StationRecord station;
    private final Column ceilingMj;
    private final RowFlags flags;
    private final List<String> notes;
    private final String clampedFlag;
    private final double[] valuesMj;
    private final short[] sourceOfRow;
    private final List<String> sources = new ArrayList<>(List.of(""));
    private final Map<String, Collection<Variable>> needs = new LinkedHashMap<>();
    private final List<BoundModel> modelsUsed = new ArrayList<>();
    private final Map<String, Integer> sourceCounts = new LinkedHashMap<>();
    private @Nullable Bounds interval;
    private int pendingCount;

    /**
     * Starts an empty column.
     *
     * @param ceilingMj H0 for global radiation, and the finished global column for diffuse
     * @param flags receives the flags of rows
     * @param notes receives what the user should be told
     */
    public Layer(Target target, StationRecord station, Column ceilingMj, RowFlags flags, List<String> notes) {
        this.target = target;
        this.station = station;
        this.ceilingMj = ceilingMj;
        this.flags = flags;
        this.notes = notes;
        clampedFlag = target.variable() + ":clamped";
        valuesMj = new double[station.size()];
        Arrays.fill(valuesMj, Double.NaN);
        sourceOfRow = new short[station.size()];
        pendingCount = ceilingMj.count();
    }

    /** Asks each link in turn until no row is left, and flags the rows that remain. */
    public Layer fill(List<Link> links) {
        for (Link link : links) {
            if (pendingCount > 0) {
                link.fill(this);
            }
        }
        if (pendingCount > 0) {
            explainEmptyRows();
        }
        return this;
    }

    private void explainEmptyRows() {
        List<Variable> wanted =
                needs.values().stream().flatMap(Collection::stream).distinct().toList();
        // A column that the file lacks altogether explains nothing about one row, unless there is no other reason.
        boolean anyOffered =
                needs.values().stream().anyMatch(inputs -> inputs.stream().allMatch(station::offers));
        Map<String, Column> inputs = new LinkedHashMap<>();
        wanted.stream()
                .filter(input -> !anyOffered || station.offers(input))
                .forEach(input -> inputs.put("missing:" + input, station.input(input)));
        Column extraterrestrialMj = station.sun().extraterrestrialMj();
        int[] dark = Arrays.stream(pendingRowsWith(List.of()))
                .filter(row -> extraterrestrialMj.get(row) == 0)
                .toArray();
        accept("polar-night", dark, new double[dark.length]);
        for (int row : pendingRowsWith(List.of())) {
            for (Map.Entry<String, Column> input : inputs.entrySet()) {
                if (!input.getValue().has(row)) {
                    flags.add(row, input.getKey());
                }
            }
        }
    }

    /** Returns what is being estimated. */
    public Target target() {
        return target;
    }

    /** Returns the checked record. */
    public StationRecord station() {
        return station;
    }

    Column ceilingMj() {
        return ceilingMj;
    }

    /** Records what a link needs, and tells whether the station has such columns at all. */
    public boolean needs(String link, Collection<Variable> inputs) {
        needs.put(link, inputs);
        return inputs.stream().allMatch(station::offers);
    }

    /** Tells whether some row without a value has all these inputs. */
    public boolean anyPendingWith(Collection<Variable> inputs) {
        return pendingCount > 0
                && inputs.stream().allMatch(station::offers)
                && pendingRowsWith(inputs.stream().map(station::input).toList()).length > 0;
    }

    /** Returns the rows without a value that have one in each of these columns. */
    int[] pendingRowsWith(List<Column> inputs) {
        int[] rows = new int[valuesMj.length];
        int count = keepPresent(rows, listUnfilled(rows), ceilingMj);
        for (Column input : inputs) {
            count = keepPresent(rows, count, input);
        }
        return count == rows.length ? rows : Arrays.copyOf(rows, count);
    }

    private int listUnfilled(int[] rows) {
        int count = 0;
        for (int row = 0; row < rows.length; row++) {
            if (sourceOfRow[row] == 0) {
                rows[count++] = row;
            }
        }
        return count;
    }

    private static int keepPresent(int[] rows, int count, Column column) {
        if (column.count() == column.size()) {
            return count;
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (column.has(rows[i])) {
                rows[kept++] = rows[i];
            }
        }
        return kept;
    }

    /** Returns the number of rows that could still get a value. */
    public int pendingCount() {
        return pendingCount;
    }

    boolean isPending(int row) {
        return sourceOfRow[row] == 0 && ceilingMj.has(row);
    }

    /** Gives pending rows those of their values that are finite, within the physical bounds, and returns how many. */
    int accept(String sourceName, int[] rows, double[] offeredMj) {
        sources.add(sourceName);
        int accepted = store(rows, offeredMj, (short) (sources.size() - 1));
        pendingCount -= accepted;
        if (accepted > 0) {
            sourceCounts.merge(sourceName, accepted, Integer::sum);
        }
        return accepted;
    }

    private int store(int[] rows, double[] offeredMj, short source) {
        int stored = 0;
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            double valueMj = offeredMj[i];
            boolean withinBounds = valueMj >= 0 && valueMj <= ceilingMj.get(row);
            if (withinBounds || Double.isFinite(valueMj)) {
                valuesMj[row] = withinBounds ? valueMj : clamp(row, valueMj);
                sourceOfRow[row] = source;
                stored++;
            }
        }
        return stored;
    }

    private double clamp(int row, double valueMj) {
        flags.add(row, clampedFlag);
        return valueMj < 0 ? 0 : ceilingMj.get(row);
    }

    /** Gives a filled row an interval, from offsets to its value. */
    void setInterval(int row, double lowOffsetMj, double highOffsetMj) {
        if (interval == null) {
            interval = new Bounds(valuesMj.length);
        }
        interval.lowMj[row] = Math.max(0, valuesMj[row] + lowOffsetMj);
        interval.highMj[row] = Math.min(ceilingMj.get(row), valuesMj[row] + highOffsetMj);
    }

    void flag(int row, String flag) {
        flags.add(row, flag);
    }

    /** Tells the user something, once. */
    public void note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
    }

    /** Tells the user how models did on any rows that have a measurement too. */
    public void compareWithMeasurements() {
        if (station.offers(target.variable()) && !modelsUsed.isEmpty()) {
            int measured = sources.indexOf(Link.MEASURED.name());
            ErrorStatistics errors = ErrorStatistics.of(
                    Column.generate(valuesMj.length, row -> sourceOfRow[row] == measured ? Double.NaN : valuesMj[row]),
                    station.weather().column(target.variable()));
            if (errors.count() > 0) {
                note("Against the file's own " + target.variable() + ": " + errors);
            }
        }
    }

    /** Says what each link that was asked needs, and which of that the station lacks. */
    public String describeNeeds() {
        return needs.entrySet().stream()
                .map(need -> "  " + need.getKey() + " needs "
                        + need.getValue().stream()
                                .map(input -> input
                                        + (station.offers(input)
                                                ? ""
                                                : input.equals(Variable.ELEVATION_M)
                                                        ? " (give --elevation)"
                                                        : " (no such column)"))
                                .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("\n"));
    }

    /** Returns the values. Call it after {@link #fill}. */
    public Column valuesMj() {
        return Column.wrapUnsafe(valuesMj);
    }

    /** Returns the low ends of the intervals, if any row has one. */
    public Optional<Column> lowMj() {
        return Optional.ofNullable(interval).map(bounds -> Column.wrapUnsafe(bounds.lowMj));
    }

    /** Returns the high ends of the intervals, if any row has one. */
    public Optional<Column> highMj() {
        return Optional.ofNullable(interval).map(bounds -> Column.wrapUnsafe(bounds.highMj));
    }

    /** Returns the column that names each row's source. */
    public Table.Texts sources() {
        short[] codes = sourceOfRow;
        return new Table.Texts(target + "_source", sources, row -> codes[row]);
    }

    /** Returns how many rows each source gave. */
    public Map<String, Integer> sourceCounts() {
        return Collections.unmodifiableMap(sourceCounts);
    }

    void used(BoundModel model) {
        modelsUsed.add(model);
    }

    /** Returns the models that gave values. */
    public List<BoundModel> modelsUsed() {
        return modelsUsed;
    }

    private static final class Bounds {
        private final double[] lowMj;
        private final double[] highMj;

        Bounds(int size) {
            lowMj = new double[size];
            Arrays.fill(lowMj, Double.NaN);
            highMj = lowMj.clone();
        }
    }
}
