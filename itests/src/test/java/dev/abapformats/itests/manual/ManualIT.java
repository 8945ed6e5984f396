package dev.abapformats.itests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Residence;
import dev.abapformats.itests.Transcript;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to what the product does. */
class ManualIT {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
    private static Residence residence;

    @BeforeAll
    static void open() throws IOException {
        residence = new Residence();
    }

    @AfterAll
    static void close() throws IOException {
        residence.close();
    }

    static Stream<Path> pagesWithCommands() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path page : pages()) {
            if (!Transcript.of(textOf(page)).steps().isEmpty()) {
                found.add(page);
            }
        }
        assertThat(found).contains(Path.of("README.md"), Path.of("docs/guides/move.md"));
        return found.stream();
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void theCommandsPrintWhatThePageShows(Path page, @TempDir Path folder) throws IOException {
        Path work = Files.createDirectory(folder.resolve("work"));
        Folders.copy(Checkout.EXAMPLE, work.resolve("example"));

        Transcript.of(textOf(page))
                .check(
                        page,
                        work,
                        Checkout.DISTRIBUTION.resolve("bin") + File.pathSeparator + System.getenv("PATH"),
                        residence.variables());
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            Matcher link = LINK.matcher(textOf(page).replaceAll("(?ms)^(```+).*?^\\1$", ""));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(Checkout.ROOT.resolve(target))
                        || (link.group(2) != null && !anchorsOf(target).contains(link.group(2)))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return textOf(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.walk(Checkout.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Checkout.ROOT.resolve("README.md")), manual.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(Checkout.ROOT::relativize)
                    .toList();
        }
    }

    private static String textOf(Path page) throws IOException {
        return Files.readString(Checkout.ROOT.resolve(page));
    }
}
