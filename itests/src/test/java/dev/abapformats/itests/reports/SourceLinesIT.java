package dev.abapformats.itests.reports;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.SourceText;
import dev.abapformats.api.operations.SourceText.Stretch;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A review tells in which file, and in which of its lines, a changed source is stored. */
class SourceLinesIT {
    @TempDir
    Path work;

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff", "gcts"})
    void everyLineIsWhereItIsSaidToBe(String format) throws IOException {
        Edited.copy(work.resolve("a"));
        Edited.copy(work.resolve("b"))
                .replace("src/zcl_lib_desk.clas.abap", "state = 'O'", "state = 'R'")
                .replace("src/zcl_lib_desk.clas.abap", "    DATA loans", "    DATA open TYPE i.\n    DATA loans")
                .replace("src/zlib_fees.fugr.z_lib_fee.abap", "ENDFUNCTION", "  RETURN.\nENDFUNCTION");
        for (String side : List.of("a", "b")) {
            Program.run(work, "convert", side, side + "-stored", "--format", format, "--package", "ZLIB");
        }

        List<Change> changes = changes("a-stored", "b-stored", false);

        assertThat(changes)
                .map(Change::path)
                .containsExactly("main: definition", "main: method ZIF_LIB_DESK~LEND", "function/Z_LIB_FEE");
        for (Change change : changes) {
            assertStored(change.oldText().orElseThrow(), work.resolve("a-stored"));
            assertStored(change.newText().orElseThrow(), work.resolve("b-stored"));
        }
    }

    @Test
    void aLineIsFoundThoughTheComparisonRespelledIt() throws IOException {
        Edited.copy(work.resolve("a")).replace("src/zcl_lib_desk.clas.abap", "  METHOD zif_lib", "method ZIF_LIB");
        Edited.copy(work.resolve("b")).replace("src/zcl_lib_desk.clas.abap", "state = 'O'", "state = 'R'");

        assertThat(changes("a", "b", true).getFirst().oldText().orElseThrow().stretches())
                .containsExactly(new Stretch(1, 3, "src/zcl_lib_desk.clas.abap", 21));
    }

    @Test
    void equalFlowLogicIsFoundInTheFileOfItsOwnScreen() throws IOException {
        OPERATIONS.write(List.of(DeskProgram.before()), Target.folder("abapgit", work.resolve("a")));
        OPERATIONS.write(List.of(DeskProgram.after()), Target.folder("abapgit", work.resolve("b")));

        assertThat(changes("a", "b", false).stream()
                        .flatMap(change -> Stream.concat(change.oldText().stream(), change.newText().stream()))
                        .flatMap(text -> text.stretches().stream()))
                .map(Stretch::file)
                .containsExactly("src/zdesk.prog.screen_0200.abap", "src/zdesk.prog.screen_0300.abap");
    }

    @Test
    void markdownNamesTheFileAndLineOfAHunk() throws IOException {
        Edited.copy(work.resolve("a"));
        Edited.copy(work.resolve("b")).replace("src/zcl_lib_desk.clas.abap", "state = 'O'", "state = 'R'");

        assertThat(Program.run(work, "diff", "a", "b", "--output", "markdown").out())
                .contains("main: method ZIF_LIB_DESK~LEND (src/zcl_lib_desk.clas.abap:21)");
    }

    private List<Change> changes(String older, String newer, boolean ignoresLayout) throws IOException {
        return OPERATIONS
                .diff(
                        Source.of(work.resolve(older)),
                        Source.of(work.resolve(newer)),
                        new DiffOptions(List.of(), true, ignoresLayout, true))
                .objects()
                .stream()
                .flatMap(object -> object.changes().stream())
                .filter(change -> change.kind() == Change.Kind.SOURCE)
                .toList();
    }

    private static void assertStored(SourceText text, Path repository) throws IOException {
        List<String> lines = text.text().lines().toList();
        for (int line = 1; line <= lines.size(); line++) {
            Stretch stretch = text.stretchOf(line).orElse(null);
            assertThat(stretch).as("line %d of%n%s", line, text.text()).isNotNull();
            assertThat(Files.readAllLines(repository.resolve(stretch.file())).get(stretch.inFile(line) - 1))
                    .isEqualTo(lines.get(line - 1));
        }
    }
}
