package dev.abapformats.adt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest extends SystemFixture {
    private static final String CACHES = ".metadata/.plugins/org.eclipse.core.resources.semantic/.cache/";
    private static final String CLASS = "classlib/classes/zcl_lib_desk/zcl_lib_desk";
    private static final String MODULE = "functions/groups/zlib_fees/fmodules/z_lib_fee";

    private final Map<String, Bytes> files = new HashMap<>();

    @ParameterizedTest
    @ValueSource(strings = {CACHES + "DEV_100/.adt/", ".adt/", ""})
    void theWorkspaceAProjectOrItsCacheMayBeNamed(String prefix) throws IOException {
        openClass(prefix);
        files.put(".metadata/.log", Bytes.utf8("Eclipse's own"));
        Conversion result = OPERATIONS.convert(workspace(), Target.memory("abapgit"));
        assertThat(result.hasErrors()).isFalse();
        assertThat(result.copied()).isEmpty();
        assertThat(result.files().paths())
                .filteredOn(path -> path.contains(".clas."))
                .containsExactly(
                        "src/zcl_lib_desk.clas.abap",
                        "src/zcl_lib_desk.clas.locals_imp.abap",
                        "src/zcl_lib_desk.clas.xml");
        assertThat(messages(result.diagnostics(), "not-read"))
                .contains("ZCL_LIB_DESK sources[testclasses] Not read: class includes.")
                .anyMatch(message -> message.contains("only what someone opened"));
    }

    @Test
    void whatWasNeverOpenedStaysInAnUpdate() throws IOException {
        openClass(".adt/");
        open(".adt/" + MODULE + "/z_lib_fee.asfunc", MODULE + "/source/main");
        open(".adt/programs/programs/zlib_overdue/zlib_overdue.asprog", "programs/programs/zlib_overdue/source/main");
        assertThat(update(workspace(), "abapgit").files()).isEqualTo(twin("abapgit"));
        assertThat(OPERATIONS.diff(workspace(), Source.of(Library.TWIN)).objects())
                .isEmpty();

        system.edit(MODULE + "/source/main", "days * 2", "days * 3");
        open(".adt/" + MODULE + "/z_lib_fee.asfunc", MODULE + "/source/main");
        assertThat(deeds(update(workspace(), "abapgit"))).containsExactly("CHANGED FUGR ZLIB_FEES");
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff"})
    void aModuleThatWasOpenedAloneGivesAValidGroup(String format) throws IOException {
        open(".adt/" + MODULE + "/z_lib_fee.apfunc", MODULE);
        open(".adt/" + MODULE + "/z_lib_fee.asfunc", MODULE + "/source/main");
        Conversion result = OPERATIONS.convert(workspace(), Target.memory(format));
        assertThat(deeds(result)).contains("ADDED FUGR ZLIB_FEES");
        assertThat(errorsIn(result.files())).isEmpty();
    }

    @Test
    void aMissingSourceOrABrokenDocumentCostsOneObject() throws IOException {
        openClass(".adt/");
        open(".adt/classlib/interfaces/zif_lib_desk/zif_lib_desk.apint", "oo/interfaces/zif_lib_desk");
        files.put(".adt/wbobj/packages/devck/zlib/zlib.devck", Bytes.utf8("<pak:package"));
        assertThat(deeds(OPERATIONS.convert(workspace(), Target.memory("aff"))))
                .containsExactly("ADDED CLAS ZCL_LIB_DESK", "FAILED DEVC ZLIB", "FAILED INTF ZIF_LIB_DESK");
    }

    @Test
    void twoSystemsAreNotMixed() {
        openClass(CACHES + "DEV_100/.adt/");
        openClass(CACHES + "PRD_100/.adt/");
        assertThatThrownBy(() -> OPERATIONS.list(workspace()))
                .hasMessageContaining("DEV_100")
                .hasMessageContaining("PRD_100");
    }

    @Test
    void aWorkspaceWithoutDocumentsIsNoSuccess() {
        files.put(".metadata/.log", Bytes.utf8(""));
        assertThatThrownBy(() -> OPERATIONS.list(workspace()))
                .hasMessageContaining("no documents of ABAP Development Tools");
    }

    private void openClass(String prefix) {
        open(prefix + CLASS + ".apclass", "oo/classes/zcl_lib_desk");
        open(prefix + CLASS + ".aclass", "oo/classes/zcl_lib_desk/source/main");
        open(prefix + CLASS + "implementations.acinc", "oo/classes/zcl_lib_desk/includes/implementations");
    }

    private void open(String file, String document) {
        files.put(
                file,
                Bytes.utf8(
                        Objects.requireNonNull(system.documents.get(document)).body()));
    }

    private Source workspace() {
        return Source.of(new MemoryTree(files)).withFormat("adt");
    }
}
