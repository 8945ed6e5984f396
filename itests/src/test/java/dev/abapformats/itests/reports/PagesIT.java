package dev.abapformats.itests.reports;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static dev.abapformats.itests.reports.Edited.MARKUP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Opens the pages in a browser, and uses them. */
class PagesIT extends WithBrowser {
    private static final String NAME = "Z<IMG SRC=X>\"`ID`";
    private static final String CARDS =
            "[...document.querySelectorAll('.card:not([hidden]) h2')].map(h => h.textContent)";
    private static final String TEXT = "document.body.innerText";

    private Path review;

    @Override
    void writeRepositories() throws IOException {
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
                .contains("1 of 4 objects match")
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
    void aChangedScreenIsDrawnTwiceAndExplainedRightBelow() throws IOException {
        OPERATIONS.write(List.of(DeskProgram.before()), Target.folder("abapgit", work.resolve("screen-a")));
        OPERATIONS.write(List.of(DeskProgram.after()), Target.folder("abapgit", work.resolve("screen-b")));
        Path page = page("screen", "diff", "screen-a", "screen-b");
        browser.open(page, true);

        assertThat(browser.texts(".topic")).contains("3 screens 0100, 0200, 0300", "GUI status MAIN");
        assertThat(browser.texts(".drawing > .label.changed")).containsExactly("<img src=x> 1", "<img src=x> 1");
        assertThat(browser.texts(".screens + .entry"))
                .first()
                .isEqualTo("1 label TITLE <img src=x> modification group 3 A B");
        assertThat(browser.texts("h3")).contains("Screen 0200 removed", "Screen 0300 added");
        assertThat(browser.texts("figcaption"))
                .containsExactly("Before Lend", "After Lend", "Removed screen", "Added screen");
        assertThat(browser.texts("[data-part='GUI status MAIN'] .item"))
                .containsExactly(
                        "F5: Lend a book to the reader at the desk (LEND)",
                        "F8: Lend a book to the reader at the desk (LEND)");
        assertThat(browser.evaluate(TEXT)).doesNotContain("screens[", "guiStatus");
        assertSelfContained(page);
    }

    @Test
    void linesHaveTheNumbersOfTheirFile() throws IOException {
        browser.open(review, true);

        assertThat(browser.texts("#o1 h3")).containsExactly("Method ZIF_LIB_DESK~LEND src/zcl_lib_desk.clas.abap");
        assertThat(browser.texts("#o1 .code th:first-child")).containsExactly("21", "22", "23");
    }

    @Test
    void theFilterFindsMethodsAndTakesATypeForAType() throws IOException {
        Edited.copy(work.resolve("c"))
                .replace("src/zcl_lib_desk.clas.abap", "state = 'O'", "state = 'R'")
                .put("src/zcl_lib_desk.clas.testclasses.abap", "METHOD fails_on_sunday.\n  RETURN.\nENDMETHOD.\n")
                .replace("src/data/zlib_book.tabl.xml", "<LENG>000013", "<LENG>000017")
                .replace("src/zlib_overdue.tran.xml", "List overdue loans", "A table of each class");
        browser.open(page("types", "diff", "a", "c"), true);

        browser.filter("class");
        assertThat(browser.evaluate(CARDS)).isEqualTo("CLAS ZCL_LIB_DESK");
        browser.filter("TABL");
        assertThat(browser.evaluate(CARDS)).isEqualTo("TABL ZLIB_BOOK");
        assertThat(browser.texts(".topic")).containsExactly("field PRICE");
        assertThat(browser.texts(".shares li")).containsExactly("1 of 3 changed");
        assertThat(browser.texts(".tree summary")).containsExactly("ZLIB 1 of 3", "ZLIB_DATA 1 of 1");
        browser.filter("tabl*");
        assertThat(browser.evaluate(CARDS)).isEqualTo("TRAN ZLIB_OVERDUE,TABL ZLIB_BOOK");
        browser.filter("sunday");
        assertThat(browser.evaluate(CARDS)).isEqualTo("CLAS ZCL_LIB_DESK");
        assertThat(browser.texts(".hit")).containsExactly("FAILS_ON_SUNDAY");
    }

    @Test
    void theTypesAreOfferedAsChoices() throws IOException {
        browser.open(review, true);

        browser.evaluate("document.getElementById('type').focus()");
        assertThat(browser.evaluate("[...document.querySelectorAll('option')].map(option => option.text)"))
                .isEqualTo("All types,CLAS class (1),PROG program (1),TRAN transaction (1),ZZZZ (1)");
        browser.type("t");
        assertThat(browser.evaluate(CARDS)).isEqualTo("TRAN ZLIB_OVERDUE");
        assertThat(browser.texts(".shares li")).containsExactly("0 of 2 added", "1 of 2 changed");
    }

    @Test
    void aHeaderLeadsToAPartAndStaysInPlaceWhenItsCardCloses() throws IOException {
        Edited many = Edited.copy(work.resolve("many"));
        for (int i = 10; i < 40; i++) {
            many.put(
                    "src/zp" + i + ".prog.abap",
                    "REPORT zp.\n" + "WRITE 1.\n".repeat(100) + "FORM last.\n" + "WRITE 2.\n".repeat(50)
                            + "ENDFORM.\n");
        }
        browser.open(page("many", "diff", "a", "many"), true);
        String header = "Math.round(document.querySelector('#o3 > summary').getBoundingClientRect().%s)";

        browser.evaluate("document.querySelector('#o3 .topic a').click()");
        browser.settle();
        assertThat(browser.evaluate(header.formatted("top"))).isEqualTo("0");
        assertThat(browser.evaluate(
                        "document.elementFromPoint(900, %s + 8).textContent".formatted(header.formatted("bottom"))))
                .isEqualTo("FORM last.");

        browser.evaluate("document.querySelector('#o3 h2').click()");
        browser.settle();
        assertThat(browser.texts("#o3 .code")).isEmpty();
        assertThat(browser.evaluate(header.formatted("top"))).isEqualTo("0");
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
        assertThat(browser.texts(".shares li"))
                .contains("1 of 1 left out")
                .anyMatch(share -> share.matches("0 of \\d+ whole"));
        assertThat(browser.texts("[data-bar] th")).containsExactly("ZZZZ", "ZLIB");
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
    void eachConflictHasItsOwnReasonAndItsWordsMarked() throws IOException {
        String table = "src/data/zlib_book.tabl.xml";
        Edited.copy(work.resolve("mine"))
                .replace(table, ">Books<", ">Books on loan<")
                .replace(table, "<LENG>000080", "<LENG>000090");
        Edited theirs = Edited.copy(work.resolve("yours")).replace(table, ">Books<", ">Books on order<");
        theirs.put(
                table,
                Files.readString(theirs.folder().resolve(table))
                        .replaceFirst("(?s)<DD03P>\\s+<FIELDNAME>TITLE.*?</DD03P>", ""));
        browser.open(page("reasons", "merge", "a", "yours", "mine", "--dry-run"), true);

        assertThat(browser.texts(".conflict h3 span")).containsExactly("description", "field TITLE");
        assertThat(browser.texts(".conflict > p"))
                .satisfiesExactly(
                        reason -> assertThat(reason).startsWith("Both sides changed"),
                        reason -> assertThat(reason).contains("theirs deleted"));
        assertThat(browser.texts(".ours mark, .theirs mark")).containsExactly("loan", "order", "90");
        assertThat(browser.evaluate(TEXT)).doesNotContain("A pull");
        browser.filter("title");
        assertThat(browser.texts(".group .extent")).containsExactly("1 of 2 conflicts");
    }

    @Test
    void theMergeWarnsThatAPullDeletesWhatWasLost() throws IOException {
        OPERATIONS.write(List.of(DeskProgram.before()), Target.folder("abapgit", work.resolve("pulled")));
        Program.run(work, "convert", "pulled", "base", "--format", "gcts", "--package", "ZLIB");
        Path changed = Folders.copy(work.resolve("base"), work.resolve("changed"));
        Files.writeString(
                Files.createDirectories(changed.resolve("objects/ZZZZ/ZODD")).resolve("ZZZZ ZODD.asx.json"), "[]");
        browser.open(page("losses", "merge", "base", "changed", "pulled", "--dry-run"), true);

        assertThat(browser.texts("header .note")).anyMatch(note -> note.contains("what is lost here is deleted"));
    }

    @Test
    void theCheckNoticesAPageThatLoadsAndFails() throws IOException {
        browser.open(
                Files.writeString(work.resolve("bad.html"), "<img src=absent.png><script>absent()</script>"), true);

        assertThat(browser.requests()).anyMatch(address -> address.endsWith("absent.png"));
        assertThat(browser.console()).anyMatch(event -> event.text("method").equals("Runtime.exceptionThrown"));
    }

    private void assertSelfContained(Path page) throws IOException {
        assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
        assertThat(browser.console()).isEmpty();
    }
}
