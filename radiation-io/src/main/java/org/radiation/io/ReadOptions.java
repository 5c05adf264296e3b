package org.radiation.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.radiation.api.ConfigurationException;
import org.radiation.api.Site;
import org.radiation.api.Variable;
import org.radiation.io.internal.layout.ColumnMapping;
import org.radiation.io.internal.layout.DateOrder;
import org.radiation.io.internal.layout.Settings;
import org.radiation.io.internal.text.Axis;
import org.radiation.io.internal.text.DecimalMark;

/** What {@link StationFiles} cannot tell from the files. Immutable. Messages name each option by its flag. */
public final class ReadOptions {
    private final Settings settings;
    private final @Nullable ClassLoader classLoader;
    private final @Nullable InputStream standardInput;

    private ReadOptions(Settings settings, @Nullable ClassLoader classLoader, @Nullable InputStream standardInput) {
        this.settings = settings;
        this.classLoader = classLoader;
        this.standardInput = standardInput;
    }

    /** Returns the options that leave everything to the files. */
    public static ReadOptions defaults() {
        return builder().build();
    }

    /** Starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    Settings settings() {
        return settings;
    }

    ClassLoader classLoader() {
        ClassLoader loader =
                classLoader != null ? classLoader : Thread.currentThread().getContextClassLoader();
        return loader != null ? loader : ClassLoader.getSystemClassLoader();
    }

    InputStream standardInput() {
        return standardInput != null ? standardInput : System.in;
    }

    /** Collects options. A wrong one throws {@link ConfigurationException}, at the latest from {@link #build}. */
    public static final class Builder {
        private final List<String> columns = new ArrayList<>();
        private final Set<Variable> variables = new LinkedHashSet<>();
        private String sheet = "";
        private String format = "";
        private Site site = Site.unknown();
        private boolean skipConflicts;
        private @Nullable DateOrder dateOrder;
        private @Nullable DecimalMark decimalMark;
        private @Nullable Charset encoding;
        private @Nullable Path sites;
        private @Nullable ClassLoader classLoader;
        private @Nullable InputStream standardInput;

        private Builder() {}

        /**
         * Says which column holds something ({@code --column}). A later mapping of one name replaces an earlier one.
         *
         * <ul>
         *   <li>{@code sunshine_h=Sun[min]}: by its heading, with or without a unit
         *   <li>{@code sunshine_h=#4[min]}: by its position, counted from 1
         *   <li>{@code sunshine_h=[min]}: only the unit of the column that is found anyway
         *   <li>{@code sunshine_h=}: none
         * </ul>
         *
         * <p>The name is a variable's, or {@code date}, {@code year}, {@code month}, {@code day}, {@code doy},
         * {@code station}, {@code latitude}, {@code longitude} or {@code elevation_m}.
         */
        public Builder column(String mapping) {
            columns.add(mapping);
            return this;
        }

        /** Chooses a workbook's sheet by its name, or else by its position counted from 1 ({@code --sheet}). */
        public Builder sheet(String sheet) {
            this.sheet = sheet;
            return this;
        }

        /** Says how to read 01/02/03: {@code dmy}, {@code mdy} or {@code ymd} ({@code --date-order}). */
        public Builder dateOrder(String order) {
            dateOrder = DateOrder.parse(order);
            return this;
        }

        /** Says whether a point or a comma comes before the decimals ({@code --decimal-mark}). */
        public Builder decimalMark(char mark) {
            if (mark != '.' && mark != ',') {
                throw new ConfigurationException("--decimal-mark must be '.' or ',', not '" + mark + "'");
            }
            decimalMark = mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA;
            return this;
        }

        /** Names the character set of files without a byte-order mark ({@code --encoding}). */
        public Builder encoding(String name) {
            // To Java these two are IBM's code pages; users mean those of Windows.
            String meant = Map.of("cp949", "ms949", "cp932", "ms932").getOrDefault(name.toLowerCase(Locale.ROOT), name);
            try {
                encoding = Charset.forName(meant);
            } catch (IllegalArgumentException e) {
                throw new ConfigurationException(
                        "--encoding " + name + " is not known: try utf-8, cp1252, cp1251, cp949, cp932 or gbk", e);
            }
            return this;
        }

        /** Names the format instead of having it recognised ({@code --input-format}). */
        public Builder format(String id) {
            format = id.strip().toLowerCase(Locale.ROOT);
            return this;
        }

        /** Overrides the files' latitude, north positive ({@code --lat}). */
        public Builder latitudeDeg(double latitudeDeg) {
            return override(Axis.LATITUDE, latitudeDeg);
        }

        /** Overrides the files' longitude, east positive ({@code --lon}). */
        public Builder longitudeDeg(double longitudeDeg) {
            return override(Axis.LONGITUDE, longitudeDeg);
        }

        /** Overrides the files' height above sea level ({@code --elevation}). */
        public Builder elevationM(double elevationM) {
            return override(Axis.ELEVATION, elevationM);
        }

        private Builder override(Axis axis, double value) {
            if (!axis.allows(value)) {
                throw new ConfigurationException(axis.flag() + ": " + axis.complaint(Double.toString(value)));
            }
            site = axis.set(site, value);
            return this;
        }

        /**
         * Names a table of {@code latitude}, {@code longitude} and {@code elevation_m} ({@code --sites}). Its
         * {@code station}, {@code id}, {@code file} or {@code name} must be a station's name or its file's stem.
         */
        public Builder sites(Path table) {
            sites = table;
            return this;
        }

        /** Leaves a value empty where two rows of one date disagree, instead of failing ({@code --skip-conflicts}). */
        public Builder skipConflicts(boolean skip) {
            skipConflicts = skip;
            return this;
        }

        /** Keeps the columns of these variables too. They are found by their exact names, in any case. */
        public Builder variables(Collection<Variable> variables) {
            this.variables.addAll(variables);
            return this;
        }

        /** Says where to look for {@link StationFormat}s, instead of in the thread's context class loader. */
        public Builder classLoader(ClassLoader loader) {
            classLoader = loader;
            return this;
        }

        /** Says what the path {@code -} reads, instead of {@link System#in}. It is not closed. */
        public Builder standardInput(InputStream in) {
            standardInput = in;
            return this;
        }

        /** Returns the options. */
        public ReadOptions build() {
            List<Variable> own = variables.stream()
                    .filter(variable ->
                            !Variable.standard().contains(variable) && !variable.equals(Variable.ELEVATION_M))
                    .toList();
            Settings settings = new Settings(
                    ColumnMapping.parseAll(columns, own),
                    own,
                    format,
                    sheet,
                    encoding,
                    dateOrder,
                    decimalMark,
                    site,
                    sites,
                    skipConflicts);
            return new ReadOptions(settings, classLoader, standardInput);
        }
    }
}
