package dev.abapformats.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.Engine;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Installs the site into a workbench, has the driver take a user's tour, and checks what it saw and what was written. */
@EnabledIfSystemProperty(named = "long", matches = "true", disabledReason = "It runs with -Dlong=true")
class WorkbenchIT {
    private static final Source EXAMPLE = Source.of(Path.of("../../examples/repository"));
    private static final String CLASS_IN_AFF = "src/zlib/zcl_lib_desk.clas.abap";

    @TempDir
    private static Path folder;

    private static Path workspace;
    private static Properties seen;

    @BeforeAll
    static void takeTheTour() throws IOException, InterruptedException {
        Workbench workbench = new Workbench(folder);
        Engine.load().convert(EXAMPLE, Target.folder("abapgit", folder.resolve("library")));
        workspace = workbench.workspace();
        try (SmallSystem system = new SmallSystem()) {
            seen = workbench.drive(
                    "tour",
                    Map.of(
                            "library", folder.resolve("library").toString(),
                            "class in aff", CLASS_IN_AFF,
                            "system", system.address(),
                            "password", SmallSystem.PASSWORD,
                            "pictures", Installation.TARGET.resolve("pictures").toString()));
        }
    }

    @Test
    void theWizardShowsWhatIsLostBeforeItWritesWhatTheEngineWould() throws IOException {
        assertThat(seen.getProperty("preview"))
                .contains("convert from abapgit to aff", "Lost (", "TTYP ZLIB_LOANS", "Added (");
        assertThat(seen).containsEntry("project before Finish", "false");
        Engine.load()
                .convert(EXAMPLE, Target.memory("gcts"))
                .files()
                .files()
                .forEach((path, content) ->
                        assertThat(workspace.resolve("base").resolve(path)).hasBinaryContent(content.toArray()));
    }

    @Test
    void theWizardTakesTheRootPackageAndRefusesWhatIsNoName() {
        assertThat(seen.getProperty("no package name")).contains("only letters, digits", "Next: false");
        assertThat(workspace.resolve("books/src/zbooks/zcl_lib_desk.clas.abap")).exists();
    }

    @Test
    void thePreviewIsAJobThatEachWayOutStops() {
        for (String way : List.of("Stop", "Progress view", "< Back", "Cancel")) {
            assertThat(seen).containsEntry("before " + way, "1 job, Finish: false");
        }
        for (String way : List.of("Stop", "Progress view")) {
            assertThat(seen.getProperty("after " + way)).contains("Cancelled. Nothing was written.", "Finish: false");
        }
        assertThat(workspace.resolve("library-endless")).doesNotExist();
    }

    @Test
    void aMissingObjectIsAProblemUntilItsLastUseIsGone() {
        assertThat(seen.getProperty("missing")).contains("ZCL_LIB_FEE is not in the repository", "PROG ZLIB_OVERDUE");
        assertThat(seen)
                .containsEntry(
                        "line of the missing object", "zcl_lib_desk.clas.abap: DATA fee TYPE REF TO zcl_lib_fee.")
                .containsEntry("still missing", "zlib_overdue.prog.abap");
    }

    @Test
    void usesAndUsedByListThePlacesAndOpenThem() {
        assertThat(seen.getProperty("uses"))
                .containsPattern("Missing\n  [a-z ]+ ZCL_LIB_FEE \\| src/zcl_lib_desk.clas.abap:")
                .contains("In the repository\n  INTF ZIF_LIB_DESK | src/zcl_lib_desk.clas.abap:3:16");
        assertThat(seen.getProperty("used by"))
                .contains("INTF ZIF_LIB_DESK | src/zif_lib_desk.intf.abap:2:36", "TABL ZLIB_LOAN | src/data/");
        assertThat(seen.getProperty("opened use"))
                .startsWith("zif_lib_desk.intf.abap: ")
                .contains("zlib_isbn");
        assertThat(seen.getProperty("use in a folder")).contains("INTERFACES zif_lib_desk");
        assertThat(seen.getProperty("no object")).contains("library/notes.txt belongs to no ABAP object.");
    }

    @Test
    void aMarkerComesAndGoesAtItsLineAndLeavesThoseOfOtherObjects() {
        assertThat(seen.getProperty("marker")).startsWith("8 TABL ZLIB_BOOK: ").contains("TABCLAS");
        assertThat(seen)
                .containsEntry("fixes for it", "0")
                .containsEntry("marker of another object", "zlib_overdue.prog.xml");
    }

    @Test
    void theQuickFixMendsOneFileAndNormalizeTheRest() {
        assertThat(seen)
                .containsEntry("fix", "Normalize the file")
                .containsEntry("left by the fix", "zlib_isbn.dtel.xml");
        for (String file : List.of("src/data/zlib_state.doma.xml", "src/data/zlib_isbn.dtel.xml")) {
            assertThat(folder.resolve("library").resolve(file))
                    .hasSameBinaryContentAs(EXAMPLE.path().orElseThrow().resolve(file));
        }
    }

    @Test
    void aComparisonAcrossFormatsShowsMethodsAndProperties() {
        assertThat(seen.getProperty("compared"))
                .startsWith("CLAS ZCL_LIB_DESK\n  header.description\n  main: method ZIF_LIB_DESK~LEND");
        assertThat(seen.getProperty("side by side")).contains("state = 'R'", "state = 'O'");
    }

    @Test
    void aMergeKeepsBothSidesChanges() {
        assertThat(seen.getProperty("merge"))
                .contains("The merge changes 1 object.", "Changed (1)\n  CLAS ZCL_LIB_DESK");
        assertThat(workspace.resolve("library-aff").resolve(CLASS_IN_AFF))
                .content(StandardCharsets.UTF_8)
                .contains("TEXT-002", "state = 'R'");
    }

    @Test
    void anUpdateShowsWhatItRemovesAndASlipIsADialog() {
        assertThat(seen.getProperty("update")).contains("Removed from the target (1)\n  TTYP ZLIB_LOANS");
        assertThat(seen.getProperty("changed meanwhile"))
                .contains("has changed in the meantime, so nothing was written");
        assertThat(seen.getProperty("overlap")).contains("overlap");
        assertThat(seen.getProperty("part")).contains("--no-delete", "Finish: false");
    }

    @Test
    void aFormatLeavesTheOpenWizardWithItsOptions() {
        assertThat(seen).containsEntry("formats", "[abapgit, aff, gcts]");
        assertThat(seen.getProperty("options")).contains("parent-nodes:");
        assertThat(seen.getProperty("after it left"))
                .contains("Choose a format.", "Next: false")
                .doesNotContain("parent-nodes");
    }

    @Test
    void aPasswordIsKeptOnlyInSecureStorageAndOnlyIfItWasRight() throws IOException {
        assertThat(seen.getProperty("wrong password")).contains("refused the log-on", "Finish: false");
        assertThat(seen).containsEntry("kept after a wrong one", "false");
        assertThat(workspace.resolve("pulled/src/zhello.prog.abap")).hasContent(SmallSystem.PROGRAM);
        try (Stream<Path> own = Files.walk(workspace);
                Stream<Path> storage = Files.walk(folder.resolve(".eclipse"))) {
            assertThat(Stream.concat(own, storage).filter(Files::isRegularFile))
                    .allSatisfy(file -> assertThat(file)
                            .content(StandardCharsets.ISO_8859_1)
                            .doesNotContain(SmallSystem.PASSWORD));
        }
    }

    @Test
    void thePreferencePageListsTheFormatsAndWhoWasRefused() {
        assertThat(seen.getProperty("preferences"))
                .contains("gcts | read, write | ", "adt | read | ", "bundle driver 1.0.0 | gcts | ");
    }

    @Test
    void theErrorLogStaysEmpty() throws IOException {
        Path log = workspace.resolve(".metadata/.log");
        assertThat(Files.exists(log) ? Files.readString(log) : "").isEmpty();
    }
}
