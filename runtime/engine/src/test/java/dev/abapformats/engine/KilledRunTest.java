package dev.abapformats.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.support.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nobody's edit is overwritten: neither one that is saved during a run, nor one after a run was killed. */
class KilledRunTest extends EngineFixture {
    private static final String STAGING = ".abap-formats-staging/";
    private static final String MAIN = "ZP/ZPROG.PROG.poor.main";
    private static final String OLD = "REPORT zprog.\n";
    private static final String NEW = "REPORT zprog. WRITE 1.\n";
    private static final String EDIT = "REPORT zprog. WRITE 2.\n";

    @BeforeEach
    void changeTheSourceOfAMirror() throws IOException {
        convert(source, poor());
        put(source, PROGRAM + ".main", NEW);
    }

    @Test
    void theNextRunFinishesAndSaysSo() throws IOException {
        killedBeforeItsFirstChange();
        Files.delete(target.resolve("notes"));

        Conversion result = convert(source, poor().update());

        assertThat(target.resolve(MAIN)).hasContent(NEW);
        assertThat(target.resolve("notes")).doesNotExist();
        assertThat(target.resolve(STAGING)).doesNotExist();
        assertThat(result.diagnostics())
                .anyMatch(note -> note.code().equals(Codes.UNFINISHED_UPDATE)
                        && note.message().contains("merge a b c"));
    }

    @ParameterizedTest
    @ValueSource(strings = {MAIN, "notes"})
    void aFileThatIsNeitherOldNorNewStopsTheRun(String path) throws IOException {
        killedBeforeItsFirstChange();
        put(target, path, EDIT);

        assertRefused(poor().update(), Codes.UNFINISHED_UPDATE, path, "changed since");
    }

    @Test
    void anEditOfAFileThatWasWrittenAlreadyStopsItToo() throws IOException {
        killedAfterItsLastChange();
        put(target, MAIN, EDIT);

        assertRefused(poor().update(), Codes.UNFINISHED_UPDATE, MAIN);
    }

    @Test
    void aRunThatWasUndoneIsForgotten() throws IOException {
        killedAfterItsLastChange();
        put(target, MAIN, OLD);
        put(target, "notes", OLD);

        Conversion result = convert(source, poor().update());

        assertThat(target.resolve("notes")).exists();
        assertThat(result.diagnostics()).noneMatch(note -> note.code().equals(Codes.UNFINISHED_UPDATE));
    }

    /** Deletions come first, so a run that was killed among them and then undone has all its new files still staged. */
    @Test
    void anotherCommandDoesNotRepeatDeletionsThatWereUndone() throws IOException {
        killedBeforeItsFirstChange();
        put(source, PROGRAM + ".main", OLD);

        Conversion result = convert(source, poor().update());

        assertThat(target.resolve("notes")).exists();
        assertThat(target.resolve(MAIN)).hasContent(OLD);
        assertThat(target.resolve(STAGING)).doesNotExist();
        assertThat(result.diagnostics()).noneMatch(note -> note.code().equals(Codes.UNFINISHED_UPDATE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"+ ", "- "})
    void aJournalWithoutObjectDigestOverwritesAndDeletesNothing(String step) throws IOException {
        killedBeforeItsFirstChange();
        put(target, STAGING + "journal", step + MAIN + "\n");

        assertRefused(poor().update(), Codes.UNFINISHED_UPDATE, MAIN, "earlier release");
    }

    @ParameterizedTest
    @ValueSource(strings = {MAIN, "ZP/ZCL_A.CLAS.poor.main", "ZP/ZNEW.PROG.poor"})
    void aFileThatIsSavedDuringTheRunIsNotOverwritten(String path) throws IOException {
        for (String file : List.of("", ".main", ".macros")) {
            Files.delete(source.resolve(CLASS + file));
        }
        put(source, "ZP/ZNEW.PROG.rich", json("header.description", "New"));
        Map<String, String> expected = filesOf(target);
        expected.put(path, EDIT);

        assertThatThrownBy(() -> updateAnd(() -> put(target, path, EDIT))).hasMessageContaining("was changed while");
        assertThat(filesOf(target)).isEqualTo(expected);
    }

    @Test
    void aSecondRunIsRefusedAndGitIgnoresTheStagingFolder() throws IOException {
        updateAnd(() -> {
            assertThatThrownBy(() -> convert(source, poor().update())).hasMessageContaining("Another run");
            assertThat(target.resolve(STAGING + ".gitignore")).hasContent("*");
        });

        assertThat(target.resolve(MAIN)).hasContent(NEW);
    }

    /** Updates the target, and does something else once all objects are converted. */
    private void updateAnd(Executable meanwhile) throws IOException {
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String task, int done, int total) {
                if (done == total) {
                    assertDoesNotThrow(meanwhile);
                }
            }
        };
        operations.monitoredBy(monitor).convert(Source.of(source), poor().update());
    }

    private void killedBeforeItsFirstChange() throws IOException {
        put(target, "notes", OLD);
        put(target, STAGING + "lock", "");
        put(target, STAGING + "new/" + MAIN, NEW);
        put(
                target,
                STAGING + "journal",
                "> merge a b c\n%1$s - notes\n%1$s %2$s %3$s\n".formatted(digest(OLD), digest(NEW), MAIN));
    }

    private void killedAfterItsLastChange() throws IOException {
        killedBeforeItsFirstChange();
        Files.delete(target.resolve("notes"));
        Files.move(target.resolve(STAGING + "new/" + MAIN), target.resolve(MAIN), StandardCopyOption.REPLACE_EXISTING);
    }

    private static String digest(String text) {
        return Sha256.hex(Bytes.utf8(text));
    }
}
