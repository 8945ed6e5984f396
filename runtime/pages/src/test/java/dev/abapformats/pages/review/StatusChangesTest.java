package dev.abapformats.pages.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Struct;
import dev.abapformats.pages.code.Line;
import dev.abapformats.toolkit.text.Json;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StatusChangesTest {
    private static final String TABLES = """
            {"statuses": [{"code": "MAIN", "menuBar": "000001", "functionKeys": "000001", "toolbar": "0001"}],
             "functions": [{"code": "BACK", "variant": "001", "text": "Back"},
                           {"code": "LEND", "variant": "001", "text": "Lend a book", "iconText": "Lend"},
                           {"code": "TAKE", "variant": "001", "text": "Take back"}],
             "activeFunctions": [{"status": "MAIN", "code": "BACK"}, {"status": "MAIN", "code": "LEND"}],
             "functionKeys": [{"set": "000001", "key": "03", "function": "BACK", "variant": "001"},
                              {"set": "000001", "key": "17", "function": "LEND", "variant": "001"}],
             "toolbarButtons": [{"functionKeys": "000001", "toolbar": "0001", "position": "01", "key": "03"},
                                {"functionKeys": "000001", "toolbar": "0001", "position": "02", "key": "17"}],
             "menuBarEntries": [{"menuBar": "000001", "position": "01", "menu": "000007"}],
             "menus": [{"code": "000007", "text": "Book"}],
             "menuEntries": [{"menu": "000007", "position": "01", "type": "function", "code": "LEND", "variant": "001"}]}""";

    @Test
    void anotherFunctionOnAKeyShowsInTheToolbarAndTheKeys() {
        assertThat(changes(TABLES.replace("\"function\": \"LEND\"", "\"function\": \"TAKE\"")))
                .containsExactly(
                        "application toolbar: Back (BACK), *Lend (LEND) → Back (BACK), *Take back (TAKE, inactive)",
                        "function keys: *Shift+F5: Lend a book (LEND) → *Shift+F5: Take back (TAKE, inactive)");
    }

    @Test
    void otherNumbersForTheSameMenusAreNoChange() {
        assertThat(changes(TABLES.replace("000007", "000012").replace("000001", "000002")))
                .isEmpty();
    }

    @Test
    void aMenuThatHoldsItselfEnds() {
        assertThat(changes(TABLES.replace("\"function\", \"code\": \"LEND\"", "\"menu\", \"code\": \"000007\"")))
                .containsExactly("menu Book: *Lend a book (LEND) → *Book ›");
    }

    private static List<String> changes(String after) {
        return StatusChanges.between((Struct) Json.parse("", TABLES), (Struct) Json.parse("", after)).stream()
                .flatMap(entry -> entry.settings().stream())
                .map(setting -> setting.label() + ": " + spell(setting.before()) + " → " + spell(setting.after()))
                .toList();
    }

    private static String spell(Line line) {
        return line.runs().stream()
                .map(run -> (run.marked() ? "*" : "") + run.spans().getFirst().text())
                .collect(Collectors.joining(", "));
    }
}
