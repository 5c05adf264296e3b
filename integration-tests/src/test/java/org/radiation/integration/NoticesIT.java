package org.radiation.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** THIRD-PARTY.md covers exactly the jars that are shipped, and none of them is under the GPL. */
@EndToEnd
class NoticesIT {
    /** The licences that may be shipped, each with words from its text. */
    private static final Map<String, String> ALLOWED = Map.of(
            "Apache-2.0", "Version 2.0, January 2004",
            "BSD-2-Clause", "Redistributions in binary form",
            "EPL-2.0", "Eclipse Public License - v 2.0",
            "MIT", "Permission is hereby granted");

    private static final String PUBLIC_DOMAIN = "Public domain";
    private static final Pattern GNU = Pattern.compile("GPL|General Public License|gnu\\.org/licenses");

    private final Path home;
    private final List<Notice> notices;

    private record Notice(String jar, String licence, String textFile) {}

    NoticesIT(Installation installation) throws IOException {
        home = installation.home();
        notices = Files.readAllLines(home.resolve("THIRD-PARTY.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.replace("`", "").split("\\s*\\|\\s*", -1))
                .flatMap(cells -> Stream.of(cells[1].split(", ")).map(jar -> new Notice(jar, cells[3], cells[4])))
                .toList();
    }

    @Test
    void everyThirdPartyJarIsListedOnce() throws IOException {
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString()).filter(name -> !name.startsWith("radiation-")))
                    .as("lib, against distribution/src/main/dist/THIRD-PARTY.md")
                    .containsExactlyInAnyOrderElementsOf(
                            notices.stream().map(Notice::jar).toList());
        }
    }

    @Test
    void everyLicenceIsAllowedAndHasItsText() {
        assertThat(notices)
                .filteredOn(notice -> !notice.licence().equals(PUBLIC_DOMAIN))
                .isNotEmpty()
                .allSatisfy(notice -> {
                    assertThat(ALLOWED).containsKey(notice.licence());
                    assertThat(home.resolve(notice.textFile())).content().contains(ALLOWED.get(notice.licence()));
                });
    }

    /** The table could be mistaken, so this asks the jars themselves. */
    @Test
    void noJarNamesAGnuLicenceWithoutOfferingTheEpl() throws IOException {
        for (Notice notice : notices) {
            String declarations = declarationsIn(home.resolve("lib").resolve(notice.jar()));
            if (notice.licence().equals("EPL-2.0")) {
                assertThat(declarations).as(notice.jar()).containsIgnoringCase("epl");
            } else {
                assertThat(declarations).as(notice.jar()).doesNotContainPattern(GNU);
            }
        }
    }

    /** Returns a jar's manifest, POM and licence files as one text. */
    private static String declarationsIn(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        try (JarFile jar = new JarFile(file.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches("META-INF/(MANIFEST\\.MF|.*pom\\.xml|[^/]*LICENSE[^/]*)")) {
                    text.append(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        // A manifest folds its long lines.
        return text.toString().replace("\r\n ", "");
    }
}
