package dev.abapformats.itests.reports;

import static dev.abapformats.itests.reports.Edited.MARKUP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.itests.Program;
import dev.abapformats.itests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Opens the pages that the distribution writes in a browser. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PagesIT {
    private static final String NAME = "Z<IMG SRC=X>\"`ID`";
    private static final String CARDS =
            "[...document.querySelectorAll('.card:not([hidden]) h2')].map(h => h.textContent)";
    private static final String TEXT = "document.body.innerText";

    @TempDir
    static Path work;

    private static Browser browser;
    private static Path review;

    @BeforeAll
    static void startTheBrowser() throws IOException {
        Optional<Path> chromium = Browser.find();
        if (chromium.isEmpty()) {
            return;
        }
        Edited.copy(work.resolve("a"));
        Edited.copy(work.resolve("b"))
                .replace("src/zcl_lib_desk.clas.abap", "state = 'O'", "state = '" + MARKUP + "'")
                .replace("src/zlib_overdue.tran.xml", "List overdue loans", Edited.inXml("<img src=x>`id`"))
                .put("src/zlong.prog.abap", "REPORT zlong.\n" + ("* " + MARKUP + "\n").repeat(100))
                .put(
                        "src/zlong.prog.xml",
                        Files.readString(work.resolve("a/src/zlib_overdue.prog.xml"))
                                .replace("ZLIB_OVERDUE", "ZLONG"))
                .put("src/" + NAME.toLowerCase(Locale.ROOT) + ".zzzz.xml", "<abapGit/>");
        review = page("review", "diff", "a", "b");
        browser = Browser.start(chromium.get(), work.resolve("profile"));
    }

    @BeforeEach
    void requireTheBrowser() {
        assumeTrue(browser != null, "Chromium is not installed");
    }

    @AfterAll
    static void stopTheBrowser() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void theReviewIsFilteredAndOpenedByKeyboard() throws IOException {
        browser.open(review, true);

        assertThat(browser.evaluate(CARDS)).isEqualTo("CLAS ZCL_LIB_DESK,PROG ZLONG,TRAN ZLIB_OVERDUE,ZZZZ " + NAME);
        assertThat(browser.evaluate(TEXT))
                .contains("4 objects differ", "state = '" + MARKUP, "<img src=x>`id`")
                .doesNotContain("REPORT zlong");
        assertThat(browser.evaluate("document.querySelector('.code .del mark').textContent"))
                .isEqualTo("O");

        browser.type("/added prog");
        assertThat(browser.evaluate(CARDS)).isEqualTo("PROG ZLONG");
        assertThat(browser.evaluate("document.querySelector('nav').innerText"))
                .contains("1 of 4 match")
                .doesNotContain("ZCL_LIB_DESK");

        browser.type("\t\t\n");
        assertThat(browser.evaluate(TEXT)).contains("REPORT zlong", "* " + MARKUP);
        assertSelfContained(review);
    }

    @Test
    void theReviewReadsWithoutScripts() throws IOException {
        browser.open(review, false);

        browser.evaluate("document.querySelectorAll('.card').forEach(card => card.open = true)");
        assertThat(browser.evaluate("document.querySelector('#filter').checkVisibility()"))
                .isEqualTo("false");
        assertThat(browser.evaluate("document.querySelector('#o2 .code').innerText"))
                .contains("REPORT zlong", "* " + MARKUP);
        assertSelfContained(review);
    }

    @Test
    void thePageFollowsTheColourScheme() throws IOException {
        browser.open(review, true);
        String background = "getComputedStyle(document.body).backgroundColor";

        browser.prefer("dark");
        assertThat(browser.evaluate(background)).isEqualTo("rgb(15, 19, 25)");
        browser.prefer("light");
        assertThat(browser.evaluate(background)).isEqualTo("rgb(246, 247, 249)");
    }

    @Test
    void aChangedScreenIsDrawnTwice() throws IOException {
        for (String side : List.of("a", "b")) {
            Struct label = Struct.EMPTY
                    .with("name", "TITLE")
                    .with("type", "text")
                    .with("text", "<img src=x>")
                    .with("length", Decimal.of(20))
                    .with("line", Decimal.of(1))
                    .with("column", Decimal.of(side.equals("a") ? 1 : 11));
            Struct screen = Struct.EMPTY.with("number", "0100").with("fields", ValueList.of(List.of(label)));
            AbapObject program = AbapObject.of(new ObjectKey("PROG", "ZDESK"))
                    .withPackage("ZLIB")
                    .withSource("main", "PROGRAM zdesk.\n")
                    .withProperties(Struct.EMPTY.with("screens", ValueList.of(List.of(screen))));
            PlainJava.OPERATIONS.write(List.of(program), Target.folder("abapgit", work.resolve("screen-" + side)));
        }
        Path page = page("screen", "diff", "screen-a", "screen-b");
        browser.open(page, true);

        assertThat(
                        browser.evaluate(
                                "[...document.querySelectorAll('g.changed')].map(g => g.getAttribute('transform') + g.children[2].textContent)"))
                .isEqualTo("translate(8 11)<img src=x>,translate(88 11)<img src=x>");
        assertSelfContained(page);
    }

    @Test
    void theValidationNamesEachFinding() throws IOException {
        Path page = page("validation", "validate", "b");
        browser.open(page, true);

        browser.type("/<img");
        assertThat(browser.evaluate(TEXT))
                .contains("src/" + NAME.toLowerCase(Locale.ROOT), "Rename the file or folder.");
        assertSelfContained(page);
    }

    @Test
    void theMigrationReportNamesWhatIsLeftOut() throws IOException {
        Path page = page("migration", "convert", "b", "out", "--format", "gcts", "--dry-run");
        browser.open(page, true);

        assertThat(browser.evaluate(TEXT))
                .containsPattern("\\d+ of \\d+ objects \\(\\d+%\\) convert to gcts without loss")
                .contains("By type", "ZLIB_DATA", "transport request", "What was assumed");
        browser.type("/zzzz");
        assertThat(browser.evaluate(TEXT)).contains("ZZZZ " + NAME).doesNotContain("What was assumed");
        assertThat(work.resolve("out")).doesNotExist();
        assertSelfContained(page);
    }

    @Test
    void theMergeShowsTheThreeValuesOfAConflict() throws IOException {
        Edited.copy(work.resolve("ours")).replace("src/zcl_lib_desk.clas.abap", "state = 'O'", "state = 'B'");
        Path page = page("merge", "merge", "a", "b", "ours", "--dry-run");
        browser.open(page, true);

        browser.type("/lend");
        assertThat(browser.evaluate(TEXT))
                .contains("1 in conflict", "CLAS ZCL_LIB_DESK", "state = 'O'", "state = 'B'", "state = '" + MARKUP);
        assertSelfContained(page);
    }

    @Test
    void theCheckNoticesAPageThatLoadsAndFails() throws IOException {
        browser.open(
                Files.writeString(work.resolve("bad.html"), "<img src=absent.png><script>absent()</script>"), true);

        assertThat(browser.requests()).anyMatch(address -> address.endsWith("absent.png"));
        assertThat(browser.console()).anyMatch(event -> event.text("method").equals("Runtime.exceptionThrown"));
    }

    private static void assertSelfContained(Path page) throws IOException {
        assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
        assertThat(browser.console()).isEmpty();
    }

    private static Path page(String name, String... arguments) throws IOException {
        Run.Result result = Program.run(
                work,
                Stream.concat(Stream.of(arguments), Stream.of("--output", "html"))
                        .toArray());
        assertThat(result.status()).as(result.err()).isLessThan(2);
        return Files.writeString(work.resolve(name + ".html"), result.out());
    }
}
