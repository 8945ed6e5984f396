package dev.abapformats.pages.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.toolkit.text.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScreenChangeTest {
    private static final ObjectKey KEY = new ObjectKey("PROG", "ZLIST");

    @Test
    void fieldsStandAtTheirLinesAndColumnsWithWhatHappenedToThem() {
        ScreenChange screen = change("""
                "fields": [
                  {"name": "L", "type": "text", "line": 1, "column": 1, "length": 4, "text": "Book"},
                  {"name": "ISBN", "type": "inputOutput", "line": 1, "column": 10, "length": 13, "input": true},
                  {"name": "OLD", "type": "checkBox", "line": 2, "column": 1, "length": 1},
                  {"name": "OK", "type": "okCode"}]""", """
                "fields": [
                  {"name": "L", "type": "text", "line": 1, "column": 1, "length": 4, "text": "Book"},
                  {"name": "ISBN", "type": "inputOutput", "line": 3, "column": 10, "length": 13, "input": true},
                  {"name": "GO", "type": "pushButton", "line": 4, "column": 2, "length": 6, "text": "Borrow it now"}]""");

        assertThat(spell(screen.drawings().get(0)))
                .containsExactly("1,1 label Book", "1,10 input ISBN changed", "2,1 check ☐ removed");
        assertThat(spell(screen.drawings().get(1)))
                .containsExactly("1,1 label Book", "3,10 input ISBN changed", "4,2 button Borrow it now added");
    }

    @Test
    void theColumnsOfATableFollowEachOther() {
        String table = """
                "containers": [{"name": "T", "type": "tableControl", "line": 5, "column": 3, "length": 30, "height": 6}],
                "fields": [
                  {"name": "B", "type": "inputOutput", "container": "T", "line": 1, "column": 2, "length": 4},
                  {"name": "A", "type": "inputOutput", "container": "T", "line": 1, "column": 1, "length": 40, "visibleLength": 10},
                  {"name": "H", "type": "text", "container": "T", "line": 1, "column": 2, "length": 40, "text": "Year", "tableHeading": true}]""";

        assertThat(spell(change(table, table).drawings().get(1)))
                .containsExactly("5,3 area", "5,14 heading Year", "6,3 output A", "6,14 output B");
    }

    @Test
    void columnsThatATableHasNoRoomForGoOnBelowAndPushTheRestDown() {
        String table = """
                "containers": [{"name": "T", "type": "tableControl", "line": 1, "column": 1, "length": 30, "height": 2}],
                "fields": [
                  {"name": "A", "type": "inputOutput", "container": "T", "line": 1, "column": 1, "length": 20},
                  {"name": "B", "type": "inputOutput", "container": "T", "line": 1, "column": 2, "length": 20},
                  {"name": "C", "type": "inputOutput", "line": 3, "column": 1, "length": 20}]""";

        assertThat(spell(change(table, table).drawings().get(1)))
                .containsExactly("1,1 area", "2,1 output A", "4,1 output B", "5,1 output C");
    }

    @Test
    void aWideScreenLosesItsEmptyColumns() {
        String wide = """
                "fields": [
                  {"name": "A", "type": "inputOutput", "line": 1, "column": 1, "length": 20},
                  {"name": "B", "type": "inputOutput", "line": 1, "column": 230, "length": 20}]""";

        assertThat(spell(change(wide, wide).drawings().get(1))).containsExactly("1,1 output A", "1,86 output B");
    }

    private static ScreenChange change(String before, String after) {
        List<Change> changes = Stream.of(
                        "fields[ISBN,inputOutput].line", "fields[OLD,checkBox]", "fields[GO,pushButton]")
                .map(path -> new Change(
                        Change.Kind.PROPERTY, "screens[0100]." + path, Optional.empty(), Optional.empty(), ""))
                .toList();
        List<ScreenChange> screens = ScreenChange.of(
                new ObjectDiff(KEY, ObjectDiff.Status.CHANGED, changes, List.of(), version(before), version(after)));
        assertThat(screens).map(ScreenChange::number).containsExactly("0100");
        return screens.get(0);
    }

    /** A second screen has no change, and is not drawn. */
    private static Optional<AbapObject> version(String members) {
        String json =
                "{\"screens\": [{\"number\": \"0100\", %s}, {\"number\": \"0200\", %s}]}".formatted(members, members);
        return Optional.of(AbapObject.of(KEY).withProperties((Struct) Json.parse("", json)));
    }

    private static List<String> spell(ScreenChange.Drawing drawing) {
        return drawing.boxes().stream()
                .map(box -> "%d,%d %s %s %s"
                        .formatted(
                                box.y() / Grid.LINE + 1,
                                box.x() / Grid.COLUMN,
                                box.kind(),
                                box.label().strip(),
                                box.status())
                        .strip())
                .toList();
    }
}
