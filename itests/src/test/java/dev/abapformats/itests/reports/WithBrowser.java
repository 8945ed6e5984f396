package dev.abapformats.itests.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.itests.Program;
import dev.abapformats.itests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A test class with a folder and a browser of its own. Its tests are skipped where Chromium is not installed. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WithBrowser {
    Path work;
    Browser browser;

    @BeforeAll
    void startTheBrowser(@TempDir Path folder) throws IOException {
        work = folder;
        Optional<Path> chromium = Browser.find().filter(_ -> !OS.WINDOWS.isCurrentOs());
        if (chromium.isPresent()) {
            browser = Browser.start(chromium.get(), work.resolve("profile"));
            writeRepositories();
        }
    }

    abstract void writeRepositories() throws IOException;

    @BeforeEach
    void requireTheBrowser() throws IOException {
        assumeTrue(browser != null, "Chromium is not installed");
        browser.resize(1280);
    }

    @AfterAll
    void stopTheBrowser() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    /** The file with a command's page. */
    Path page(String name, String... arguments) throws IOException {
        Run.Result result = Program.run(
                work,
                Stream.concat(Stream.of(arguments), Stream.of("--output", "html"))
                        .toArray());
        assertThat(result.status()).as(result.err()).isLessThan(2);
        return Files.writeString(work.resolve(name + ".html"), result.out());
    }
}
