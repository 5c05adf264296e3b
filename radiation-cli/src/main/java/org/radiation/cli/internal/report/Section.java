package org.radiation.cli.internal.report;

import java.util.List;
import org.radiation.api.TimeStep;
import org.radiation.api.Timeline;
import org.radiation.cli.internal.report.markup.Element;
import org.radiation.cli.internal.report.markup.Numbers;
import org.radiation.geometry.SunTable;

/** Lays out one station's part of a page. Every command fills the same frame, from the verdict down. */
final class Section {
    private static final String WARNING = "Warning: ";

    private final Element html = Element.of("section");
    private final List<String> notes;

    /**
     * Starts a section with its heading, its verdict, and any warnings among the notes.
     *
     * @param kind what was done, such as "Calibration"
     * @param station its name, which may be empty
     * @param notes the other notes go at the end
     */
    Section(String kind, String station, String verdict, List<String> notes) {
        this.notes = notes.stream().filter(note -> !note.startsWith(WARNING)).toList();
        List<String> firstSentenceAndRest = List.of(typeset(verdict).split("(?<=\\.) (?=[A-Z])", 2));
        html.add(Element.of("h2", station.isEmpty() ? kind : kind + ": " + station))
                .add(Element.of("p", firstSentenceAndRest.get(0)).styled("verdict"));
        firstSentenceAndRest.stream().skip(1).forEach(rest -> html.add(Element.of("p", rest)));
        notes.stream().filter(note -> note.startsWith(WARNING)).forEach(note -> warn(note.substring(WARNING.length())));
    }

    Section warn(String warning) {
        html.add(Element.of("p").styled("warning").add(Element.of("b", WARNING)).text(typeset(warning)));
        return this;
    }

    /** Adds where and when a record was made. */
    Section about(SunTable sun) {
        Timeline dates = sun.timeline();
        double latitudeDeg = sun.site().latitudeDeg();
        String rows = switch (dates.step()) {
            case DAILY -> Numbers.count(dates.size(), "day");
            case MONTHLY -> Numbers.count(dates.size(), "month");
            case LONG_TERM_MONTHLY -> Numbers.count(dates.size(), "long-term monthly mean");
        };
        String span = hasYears(dates) ? ", " + dates.label(0) + " to " + dates.label(dates.size() - 1) : "";
        return paragraph("Latitude " + Numbers.significant(Math.abs(latitudeDeg), 6) + (latitudeDeg < 0 ? "° S" : "° N")
                + " · " + rows + span + " · geometry: " + sun.geometry());
    }

    static boolean hasYears(Timeline dates) {
        return dates.size() > 0 && dates.step() != TimeStep.LONG_TERM_MONTHLY;
    }

    Section heading(String heading) {
        html.add(Element.of("h3", heading));
        return this;
    }

    Section paragraph(String text) {
        html.add(Element.of("p", typeset(text)).styled("remark"));
        return this;
    }

    Section add(Element part) {
        html.add(part);
        return this;
    }

    /** Adds figures, or the like, in as many columns as there is room for. */
    Section grid(List<Element> cells) {
        return cells.isEmpty() ? this : add(gridOf(cells));
    }

    static Element gridOf(List<Element> cells) {
        return Element.of("div").styled("grid").add(cells);
    }

    /** Adds something long that few readers need. */
    Section folded(String summary, Element content) {
        return add(Element.of("details").add(Element.of("summary", summary)).add(content));
    }

    /** Adds the notes, and returns the HTML. */
    String finish() {
        if (!notes.isEmpty()) {
            heading("Notes").add(list(notes));
        }
        return html.toString();
    }

    static Element list(List<String> items) {
        return Element.of("ul")
                .add(items.stream().map(item -> Element.of("li", typeset(item))).toList());
    }

    /** Messages are written for a terminal, in ASCII. */
    private static String typeset(String message) {
        return message.replace(" MJ/m2", " MJ/m²").replace(" W/m2", " W/m²");
    }
}
