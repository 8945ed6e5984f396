package dev.abapformats.itests.reports;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.api.operations.Target;
import dev.abapformats.commands.output.page.PushPage;
import dev.abapformats.itests.Checkout;
import dev.abapformats.pages.PagesComponent;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every page can be read on a phone, a laptop and a large screen, however long its names and paths are. */
class PageLayoutIT extends WithBrowser {
    private static final List<Integer> WIDTHS = List.of(390, 1024, 1280, 1920);
    private static final String OLD = "old";
    private static final String NEW = "a_repository_with_a_name_that_has_no_place_to_break_and_is_wider_than_a_phone";
    private static final String FOLDER =
            "src/the_first_long_folder/the_second_long_folder/the_third_long_folder/the_last_one";
    private static final String CLASS = "zcl_the_longest_name_a_class_x";

    /** Says what is wrong with the layout, once all is unfolded. */
    private static final String FAULTS = """
            (() => {
              const all = (selector) => [...document.querySelectorAll(selector)];
              all('.card').forEach(fill);
              all('details').forEach((fold) => (fold.open = true));
              const faults = [];
              const say = (fault, node) => faults.push(`${fault}: ${node.textContent.slice(0, 60)}`);
              const screen = document.documentElement.clientWidth;
              if (document.documentElement.scrollWidth > screen) faults.push('the page scrolls sideways');
              const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
              for (let text; (text = texts.nextNode()); ) {
                const around = text.parentElement;
                if (!text.data.trim() || !around.checkVisibility()) continue;
                if (parseFloat(getComputedStyle(around).fontSize) < 10) say('tiny', text);
                // These end in an ellipsis, and the whole text is elsewhere.
                if (around.closest('.tree, .about, .drawing, .chart tbody th, select, .skip')) continue;
                const range = new Range();
                range.selectNode(text);
                const room = (around.closest('td, .told, .who, .version, .card, .panel') ?? document.body).getBoundingClientRect();
                const blanks = text.data.length - text.data.trimEnd().length;
                range.setEnd(text, text.data.length - blanks);
                if (range.getBoundingClientRect().right > Math.min(room.right, screen) + 1) say('out of its place', text);
              }
              for (const cell of all('.prose, .version pre, .code td:not(.none)')) {
                if (cell.checkVisibility() && cell.offsetWidth < 240) say('squeezed', cell);
              }
              for (const figure of all('figure')) {
                if (screen > 1000 && figure.scrollWidth > figure.clientWidth) say('cut off', figure);
              }
              return faults.join('\\n');
            })()""";

    @Override
    void writeRepositories() throws IOException {
        write(OLD, "O", DeskProgram.before());
        write("ours", "B", DeskProgram.before());
        write(NEW, "R", DeskProgram.after())
                .put(FOLDER + "/zif_the_longest_name_it_can_be.intf.xml", "<abapGit/>")
                .put(FOLDER + "/z" + "long".repeat(10) + ".zzzz.xml", "<abapGit/>");
    }

    private Edited write(String name, String state, AbapObject program) throws IOException {
        Path folder = work.resolve(name);
        OPERATIONS.write(List.of(program), Target.folder("abapgit", folder));
        Files.createDirectories(folder.resolve(FOLDER));
        Path example = Checkout.EXAMPLE.resolve("src");
        Edited edited = new Edited(folder);
        for (String ending : List.of(".clas.abap", ".clas.xml")) {
            edited.put(
                    FOLDER + "/" + CLASS + ending,
                    Files.readString(example.resolve("zcl_lib_desk" + ending))
                            .replace("zcl_lib_desk", CLASS)
                            .replace("ZCL_LIB_DESK", CLASS.toUpperCase(Locale.ROOT))
                            .replace(
                                    "zif_lib_desk~lend",
                                    "zif_the_longest_name_it_can_be~and_the_longest_method_as_well")
                            .replace("Front desk", state.repeat(60))
                            .replace("'O'", "'" + state.repeat(150) + "'"));
        }
        return edited;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "validate " + NEW + "                                   | .prose .file",
                "diff old " + NEW + "                                   | .drawing",
                "diff old " + NEW + " --stat                            | .cases",
                "convert " + NEW + " out --format aff --dry-run         | .chart",
                "merge old " + NEW + " ours --dry-run                   | .theirs mark"
            })
    void aPageFits(String command, String content) throws IOException {
        assertFits(page("page", command.split(" ")), content);
    }

    @Test
    void thePlanOfAPushFits() throws IOException {
        Diff diff = OPERATIONS.diff(
                Source.of(work.resolve(OLD)), Source.of(work.resolve(NEW)), new DiffOptions(List.of(), true));
        ObjectKey key = diff.objects().getFirst().key();
        Push plan = new Push(
                diff,
                List.of(new Push.Item(key, Push.Action.CHANGE, Standing.UNTOUCHED)),
                List.of(Diagnostic.warning(Codes.LOST, "The system does not get these screens.")
                        .about(key)
                        .in(FOLDER + "/" + CLASS)),
                Push.Stage.PLANNED);
        Path page = work.resolve("push.html");
        try (Writer out = Files.newBufferedWriter(page)) {
            new PagesComponent().html(PushPage.of(NEW, "adt:" + NEW, plan, false), out);
        }

        assertFits(page, ".prose .file");
    }

    @Test
    void theCheckNoticesWhatDoesNotFit() throws IOException {
        browser.open(page("page", "validate", NEW), true);
        browser.resize(1024);
        browser.evaluate(
                "document.querySelector('style').append('.cases td { white-space: nowrap } .cases th:last-child { width: 2% !important }')");

        assertThat(browser.evaluate(FAULTS)).contains("squeezed", "out of its place");
    }

    private void assertFits(Path page, String content) throws IOException {
        browser.open(page, true);
        for (int width : WIDTHS) {
            browser.resize(width);
            assertThat(browser.evaluate(FAULTS)).as("at %d px", width).isEmpty();
            assertThat(browser.texts(content)).as(content).isNotEmpty();
        }
    }
}
