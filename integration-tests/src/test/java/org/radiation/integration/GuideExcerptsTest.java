package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The code in a guide is that of the example that it links to. The guides' commands are run by the end-to-end tests. */
class GuideExcerptsTest {
    @ParameterizedTest
    @ValueSource(strings = {"guide-region.md", "guide-plugin.md", "guide-application.md"})
    void eachExcerptIsInItsExample(String page) throws IOException {
        List<Guide.Excerpt> excerpts = new Guide(page).excerpts();

        assertThat(excerpts).isNotEmpty();
        for (Guide.Excerpt excerpt : excerpts) {
            assertThat(unindented(Files.readString(excerpt.source())))
                    .as("%s, as %s quotes it", excerpt.source(), page)
                    .containsSequence(unindented(excerpt.text()));
        }
    }

    private static List<String> unindented(String text) {
        return text.lines().map(String::strip).toList();
    }
}
