package org.radiation.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A provider's way of writing a table, as data.
 *
 * @param id the name for {@code --input-format}
 * @param signature a regular expression that the start of such a file matches, and no other's
 * @param columns mappings as {@code --column} takes them, separated by semicolons, the preferred ones first; without a
 *     unit, the legend above the table gives it
 * @param missingCode the number that means no value, or {@code NaN}
 * @param site regular expressions for the text above the table, with groups named {@code station}, {@code lat},
 *     {@code lon} and {@code elev}; they are tried before those that suit any table
 * @param headings the names of the columns in a file that has none, whose data follow the signature's line
 */
public record Dialect(
        String id,
        String title,
        String signature,
        String columns,
        double missingCode,
        List<String> site,
        String headings,
        Set<Quirk> quirks) {

    /** What the other components cannot say. */
    public enum Quirk {
        /** Variables go by common names, as in any table. */
        COMMON_NAMES,
        /** Sunshine and rain of -1 are less than half the last digit. */
        MINUS_ONE_IS_TRACE,
        /** Marks and remarks may follow a number, and the last cell. */
        REMARKS,
        /** A row that starts with -999 holds codes about the data. */
        STATUS_ROWS,
        /** The rows are January to December. */
        TWELVE_ROWS
    }

    static Dialect named(String id, String title, String signature) {
        return new Dialect(id, title, signature, "", Double.NaN, List.of(), "", Set.of());
    }

    Dialect columns(String mappings) {
        return new Dialect(id, title, signature, mappings, missingCode, site, headings, quirks);
    }

    Dialect missing(double code) {
        return new Dialect(id, title, signature, columns, code, site, headings, quirks);
    }

    Dialect site(String... patterns) {
        return new Dialect(id, title, signature, columns, missingCode, List.of(patterns), headings, quirks);
    }

    Dialect headings(String names) {
        return new Dialect(id, title, signature, columns, missingCode, site, names, quirks);
    }

    Dialect with(Quirk... all) {
        return new Dialect(id, title, signature, columns, missingCode, site, headings, Set.of(all));
    }

    public boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    public boolean isProvider() {
        return !signature.isEmpty();
    }

    Matcher signatureIn(String head) {
        return Pattern.compile(signature, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE)
                .matcher(head);
    }

    List<ColumnMapping> mappings() {
        List<ColumnMapping> mappings = new ArrayList<>();
        for (String spec : columns.replace('\n', ';').split(";", -1)) {
            if (!spec.isBlank()) {
                mappings.add(ColumnMapping.parse(spec));
            }
        }
        return mappings;
    }
}
