package dev.abapformats.adt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.operations.NewName;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.RenameRule;
import dev.abapformats.api.operations.Renaming;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A push and a pull under other names. */
class RenamedPushTest extends PushFixture {
    private static final Renaming FORTH = new Renaming(List.of(RenameRule.parse("Z*LIB*=Z*OWN*")), false);
    private static final String OWN_DESK = "oo/classes/zcl_own_desk";

    @Test
    void theSystemGetsTheNewNamesInItsOwnPackage() throws IOException {
        Push first = push(target().withRenaming(FORTH));

        assertThat(errors(first)).isEmpty();
        assertThat(active(OWN_DESK)).contains("zif_own_desk").doesNotContainIgnoringCase("lib_desk");
        assertThat(first.objects().stream().map(item -> item.key().toString()))
                .contains("DEVC ZLIB", "DEVC ZLIB_DATA", "TABL ZOWN_BOOK")
                .doesNotContain("TABL ZLIB_BOOK");
        assertThat(first.diagnostics()).anyMatch(note -> note.cause().id().equals("renamed-tabl"));
        assertThat(first.renamed()).contains(new NewName("TABL", "ZLIB_BOOK", "ZOWN_BOOK", false));
        assertThat(first.losses()).anyMatch(loss -> loss.name().equals("ZOWN_OVERDUE"));
        assertThat(push(target().withRenaming(FORTH)).hasChanges()).isFalse();
    }

    @Test
    void theBaseIsRenamedToo() throws IOException {
        assertThat(errors(push(target().withRenaming(FORTH)))).isEmpty();
        Source base = source();
        edit(DESK_FILE, "ENDMETHOD.", "ENDMETHOD. \" done");

        Push second = push(target().withRenaming(FORTH).withBase(base));

        assertThat(outcomes(second)).containsExactly("CLAS ZCL_OWN_DESK CHANGE ACTIVE");
    }

    @Test
    void aSystemIsPulledUnderOtherNames() throws IOException {
        deploy();
        Source one = address("ZLIB").withSelection(Selection.ALL.withNames(List.of("ZCL_LIB_DESK")));

        MemoryTree pulled = OPERATIONS
                .convert(one, Target.memory("abapgit").withRenaming(FORTH))
                .files();

        assertThat(pulled.paths()).noneMatch(path -> path.contains("lib_"));
        assertThat(pulled.read("src/zcl_own_desk.clas.abap").decode(StandardCharsets.UTF_8))
                .contains("INTERFACES zif_own_desk");
    }
}
