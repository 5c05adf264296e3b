package org.radiation.io.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.radiation.api.Site;
import org.radiation.io.internal.text.Axis;
import org.radiation.io.internal.text.Characters;

/** Reads the site from the text above a table. Where a station has moved, the last position counts. */
final class Preamble {
    private static final String VALUE_FOLLOWS = "\\b\\.?(?: ?\\((?:m|deg|degrees|decimal degrees|°)\\))?[ \\t:=,;\"]++";
    private static final String VALUE = "[-+−]?(?:[NSEW] ?)?\\d[^\\n(!]{0,40})";
    private static final List<String> ANY_TABLE = List.of(
            "^latitude,longitude,elevation.*+\\n(?<lat>[^,\\n]++),(?<lon>[^,\\n]++),(?<elev>[^,\\n]*+)",
            "\\b(?:lat|latitude?|breite)" + VALUE_FOLLOWS + "(?=(?<lat>" + VALUE + ")",
            "(?<!lat\\W|latitude\\W)\\b(?:long?|longitude?|länge)" + VALUE_FOLLOWS + "(?=(?<lon>" + VALUE + ")",
            "\\b(?:alt|altitude?|elev|elevation|station height|höhe)" + VALUE_FOLLOWS + "(?=(?<elev>" + VALUE + ")");
    private static final Map<Axis, String> GROUPS =
            Map.of(Axis.LATITUDE, "lat", Axis.LONGITUDE, "lon", Axis.ELEVATION, "elev");

    private final Dialect dialect;
    private final Map<String, Site> byStation = new HashMap<>();
    private Site site = Site.unknown();

    Preamble(String text, Dialect dialect) {
        this.dialect = dialect;
        if (text.isBlank()) {
            return;
        }
        // Later patterns overwrite earlier ones.
        for (String pattern :
                Stream.concat(ANY_TABLE.stream(), dialect.site().stream()).toList()) {
            Matcher match = Pattern.compile(pattern, Pattern.MULTILINE | Pattern.CASE_INSENSITIVE)
                    .matcher(text);
            while (match.find()) {
                take(pattern, match);
            }
        }
    }

    /** Returns the site of a table that holds one station, with the name that its provider gives it. */
    Site site() {
        return site;
    }

    /** Returns the sites of the stations that the text lists. */
    Map<String, Site> byStation() {
        return byStation;
    }

    private void take(String pattern, Matcher match) {
        Site found = Site.unknown();
        for (Axis axis : Axis.values()) {
            String group = GROUPS.getOrDefault(axis, "");
            if (pattern.contains("<" + group + ">")) {
                double value = leadingValue(axis, match.group(group));
                boolean usable = axis.allows(value) && !axis.isMissingCode(value) && value != dialect.missingCode();
                found = axis.set(found, usable ? value : Double.NaN);
            }
        }
        site = Axis.overlay(site, found);
        if (pattern.contains("<station>")) {
            site = site.withStation(Characters.tidy(match.group("station")));
            byStation.put(site.station(), found);
        }
    }

    /** Reads as many words as make a value, since other text may follow it. */
    private static double leadingValue(Axis axis, String text) {
        List<String> words = Characters.words(text.replaceAll("(?<!\\d),|,(?!\\d)|[;\\t\"]", " "));
        for (int count = words.size(); count > 0; count--) {
            double value = axis.parse(String.join(" ", words.subList(0, count)));
            if (!Double.isNaN(value)) {
                boolean unclearHemisphere =
                        count < words.size() && words.get(count).equalsIgnoreCase("o");
                return unclearHemisphere ? Double.NaN : value;
            }
        }
        return Double.NaN;
    }
}
