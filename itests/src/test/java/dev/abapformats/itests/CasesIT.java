package dev.abapformats.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each folder below {@code itests/cases} that has a {@code case.md}; docs/contributing/testing.md has the form. */
@EnabledOnOs(OS.LINUX)
class CasesIT {
    private static final Path CASES = Checkout.ROOT.resolve("itests/cases");
    private static Residence residence;

    @BeforeAll
    static void open() throws IOException {
        residence = new Residence();
    }

    @AfterAll
    static void close() throws IOException {
        residence.close();
    }

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.walk(CASES, 3)) {
            return files.filter(file -> file.endsWith("case.md"))
                    .map(file -> CASES.relativize(file.getParent()).toString())
                    .filter(name -> name.contains(System.getProperty("cases", "")))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theCommandsPrintWhatTheCaseShows(String name, @TempDir Path folder) throws IOException {
        Path work = Folders.copy(CASES.resolve(name), folder.resolve("work"));
        Folders.copy(Checkout.EXAMPLE, work.resolve("example"));
        Transcript transcript = Transcript.of(Files.readString(work.resolve("case.md")));
        assertThat(transcript.steps()).isNotEmpty();

        String kind = System.getProperty("cases.program", "");
        boolean isReal = kind.equals("distribution") || kind.equals("resident");
        try (Program program = new Program(folder.resolve("bin"), isReal)) {
            transcript
                    .showingStatus()
                    .check(name, work, program.path(), kind.equals("resident") ? residence.variables() : Map.of());
        }
    }
}
