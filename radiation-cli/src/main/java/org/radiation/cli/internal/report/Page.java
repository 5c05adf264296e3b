package org.radiation.cli.internal.report;

import java.util.List;

/** The report's page. */
public final class Page {
    private Page() {}

    /**
     * Returns a whole page.
     *
     * @param subject the file that it is about
     * @param commandLine the command that made it
     * @param readingNotes what was understood of the input
     * @param sections a part for each station, from {@link Sections}
     * @param stationsLeftOut how many more stations there were
     */
    public static String render(
            String subject, String commandLine, List<String> readingNotes, List<String> sections, int stationsLeftOut) {
        return "<!DOCTYPE html><meta charset=\"utf-8\">" + Sections.paragraphs(List.of(subject, commandLine))
                + Sections.paragraphs(readingNotes) + String.join("\n", sections)
                + (stationsLeftOut > 0 ? "<p>" + stationsLeftOut + " more stations are not shown.</p>" : "");
    }
}
