package dev.abapformats.adt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.adt.TestSystem.Answer;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Standing;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a push brings into a system. */
class PushTest extends PushFixture {
    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "gcts"})
    void theLibraryArrivesInOrderAndASecondPushWritesNothing(String format) throws IOException {
        Source library = Source.of(OPERATIONS
                .convert(source().withRootPackage("ZLIB"), Target.memory(format))
                .files());
        system.activator.expected.addAll(
                List.of("ZLIB_ISBN", "ZLIB_BOOK", "ZLIB_LOAN", "ZLIB_LOANS", "ZIF_LIB_DESK", "ZLIB_I_BOOK"));

        Push first = OPERATIONS.push(library, target(), _ -> true);

        assertThat(errors(first)).isEmpty();
        assertThat(first.isComplete()).isTrue();
        assertThat(first.objects().stream()
                        .filter(item -> item.standing() == Standing.ACTIVE)
                        .map(item -> item.key().type())
                        .distinct())
                .containsExactly(
                        "BDEF", "CLAS", "DCLS", "DDLS", "DDLX", "DEVC", "DOMA", "DTEL", "FUGR", "INTF", "MSAG", "PROG",
                        "SRVB", "SRVD", "TABL", "TTYP");
        assertThat(first.losses())
                .anyMatch(loss -> loss.type().equals("TRAN"))
                .anyMatch(loss -> loss.message().contains("translations"));
        assertThat(system.activator.failures).isZero();
        assertThat(system.locks).isEmpty();
        assertThat(differences(library)).allMatch(object -> object.startsWith("DEVC") && format.equals("gcts"));

        system.changes.clear();
        assertThat(OPERATIONS.push(library, target(), _ -> true).hasChanges()).isFalse();
        assertThat(system.changes).isEmpty();
    }

    @Test
    void onlyWhatDiffersIsWritten() throws IOException {
        deploy();
        edit("src/zcl_lib_desk.clas.xml", "Front desk", "Counter");
        edit("src/zcl_lib_desk.clas.xml", "Welcome", "Hello");
        edit("src/zlib.msag.xml", "<MSGNR>002<", "<MSGNR>003<");
        edit("src/data/zlib_state.doma.xml", "Brought back", "Returned");
        edit("src/data/zlib_book.tabl.xml", "<TABKAT>1<", "<TABKAT>2<");
        edit("src/zlib_fees.fugr.z_lib_fee.abap", "* 2", "* 3");

        assertThat(errors(push())).isEmpty();

        assertThat(system.changes.stream().filter(change -> !change.equals("POST activation")))
                .containsExactlyInAnyOrder(
                        "PUT " + DESK,
                        "PUT textelements/classes/zcl_lib_desk/source/symbols",
                        "PUT messageclass/zlib",
                        "PUT ddic/domains/zlib_state",
                        "PUT ddic/db/settings/zlib_book",
                        "PUT functions/groups/zlib_fees/fmodules/z_lib_fee/source/main");
        assertThat(differences(source())).isEmpty();
    }

    @Test
    void nothingIsWrittenWithoutARequestAConfirmationOrInADryRun() throws IOException {
        keepOnly("zlib_overdue.prog");
        Push dry = push(target().withTransport("").dryRun());

        assertThat(dry.stage()).isEqualTo(Push.Stage.PLANNED);
        assertThat(dry.changes().objects().getLast().content())
                .anyMatch(change -> change.patch().contains("+PARAMETERS p_date"));
        assertThat(OPERATIONS.push(source(), target(), _ -> false).stage()).isEqualTo(Push.Stage.PLANNED);
        Map.of("", "--transport", StandIn.TASK, "is a task", "TSTK999999", "offers " + StandIn.REQUEST)
                .forEach((request, words) -> {
                    Push blocked = org.junit.jupiter.api.Assertions.assertDoesNotThrow(
                            () -> push(target().withTransport(request)));
                    assertThat(blocked.stage()).isEqualTo(Push.Stage.BLOCKED);
                    assertThat(errors(blocked)).singleElement().asString().contains(words);
                });
        assertThat(system.calls)
                .allMatch(call -> call.method().equals("GET")
                        || call.path().matches("repository/nodestructure|cts/transportchecks"));
    }

    @Test
    void thePlanWarnsOfAFieldWhoseDataWouldGo() throws IOException {
        keepOnly("data/(package|zlib_book.tabl|zlib_isbn.dtel)");
        deploy();
        edit("src/data/zlib_book.tabl.xml", "<FIELDNAME>TITLE<", "<FIELDNAME>NAME<");

        assertThat(push(target().dryRun()).diagnostics())
                .anyMatch(found ->
                        found.code().equals(Codes.DATA_LOSS) && found.message().contains("loses TITLE,"));
    }

    @Test
    void aStrictPushIsAppliedOnlyIfEachLossIsAccepted() throws IOException {
        keepOnly("data/(package|zlib_book.tabl|zlib_isbn.dtel)");
        deploy();
        edit("src/data/zlib_book.tabl.xml", "<FIELDNAME>TITLE<", "<FIELDNAME>NAME<");
        PushTarget strict = target().strict()
                .accepting(push(target().dryRun()).losses().stream()
                        .map(loss -> loss.cause().id())
                        .toList());

        assertThat(push(strict).stage()).isEqualTo(Push.Stage.PLANNED);
        assertThatThrownBy(() -> push(strict.accepting(List.of("data-los")))).hasMessageContaining("data-loss?");
        assertThat(system.changes).isEmpty();
        assertThat(push(strict.accepting(List.of("data-loss"))).stage()).isEqualTo(Push.Stage.APPLIED);
    }

    @Test
    void aLocalPackageIsCreatedAndTakesNoRequest() throws IOException {
        keepOnly("zlib_overdue.prog|data/package");

        assertThat(outcomes(push(PushTarget.of(address("$LIB")))))
                .containsExactly(
                        "DEVC $LIB CREATE ACTIVE", "DEVC $LIB_DATA CREATE ACTIVE", "PROG ZLIB_OVERDUE CREATE ACTIVE");
    }

    @Test
    void anErrorHasTheFileAndLineOfTheSourceAndCostsOnlyItsObject() throws IOException {
        keepOnly("zlib_overdue.prog|zlib_fees|zcl_|zif_");
        edit("src/zlib_fees.fugr.z_lib_fee.abap", "days * 2", Activator.FAULT);
        edit(DESK_FILE, "INTO TABLE loans", "INTO TABLE " + Activator.FAULT);
        MemoryTree gcts = OPERATIONS
                .convert(source().withRootPackage("ZLIB"), Target.memory("gcts"))
                .files();

        Push push = push();

        assertThat(errors(push))
                .containsExactly(
                        DESK_FILE + ":22: activation: \"DOES_NOT_COMPILE\" is unknown.",
                        "src/zlib_fees.fugr.z_lib_fee.abap:11: activation: \"DOES_NOT_COMPILE\" is unknown.");
        assertThat(outcomes(push))
                .contains(
                        "CLAS ZCL_LIB_DESK CREATE INACTIVE",
                        "FUGR ZLIB_FEES CREATE INACTIVE",
                        "PROG ZLIB_OVERDUE CREATE ACTIVE");
        List<Diagnostic> again = OPERATIONS.push(Source.of(gcts), target(), _ -> true).diagnostics().stream()
                .filter(found -> found.code().equals(Codes.ACTIVATION))
                .toList();
        assertThat(again).hasSize(2);
        for (Diagnostic error : again) {
            assertThat(gcts.read(error.file()).decode(UTF_8).lines().toList().get(error.line() - 1))
                    .contains(Activator.FAULT);
        }
    }

    @Test
    void anIncludeIsActivatedWithinItsProgram() throws IOException {
        keepOnly("zlib_overdue.prog");
        files.put(
                "src/zlib_top.prog.xml",
                Bytes.utf8(files.get("src/zlib_overdue.prog.xml")
                        .decode(UTF_8)
                        .replace("ZLIB_OVERDUE", "ZLIB_TOP")
                        .replace("<SUBC>1<", "<SUBC>I<")
                        .replaceAll("(?s) *<(\\w*TPOOL)>.*?</\\1>\n", "")));
        files.put("src/zlib_top.prog.abap", Bytes.utf8("DATA one TYPE i.\n"));
        edit(REPORT_FILE, "PARAMETERS", "INCLUDE zlib_top.\nPARAMETERS");
        deploy();
        edit("src/zlib_top.prog.abap", "one", "two");

        assertThat(outcomes(push())).containsExactly("PROG ZLIB_TOP CHANGE ACTIVE");
        assertThat(system.activator.failures).isZero();
    }

    @Test
    void textsAreSavedInTheirOriginalLanguage() throws IOException {
        keepOnly("zif_");
        edit(".abapgit.xml", "<MASTER_LANGUAGE>E<", "<MASTER_LANGUAGE>D<");
        edit("src/zif_lib_desk.intf.xml", "<LANGU>E<", "<LANGU>D<");

        assertThat(errors(push())).isEmpty();
        assertThat(system.item("oo/interfaces/zif_lib_desk").language).isEqualTo("DE");
    }

    @Test
    void aBrokenObjectAndATypeThatIsNotServedCostOnlyThemselves() throws IOException {
        keepOnly("zlib_overdue.prog|zcl_|zlib.msag");
        edit(DESK_FILE, "ENDCLASS.\n\n\n\nCLASS", "<<<<<<< HEAD\nCLASS");
        system.collections.remove("messageclass");

        Push push = push();

        assertThat(outcomes(push))
                .containsExactly(
                        "CLAS ZCL_LIB_DESK REFUSE UNTOUCHED",
                        "DEVC ZLIB CHANGE ACTIVE",
                        "PROG ZLIB_OVERDUE CREATE ACTIVE");
        assertThat(push.losses())
                .anyMatch(loss -> loss.type().equals("MSAG") && loss.code().equals(Codes.UNSUPPORTED_TYPE));
    }

    @Test
    void aReleaseWithoutStatefulSessionsStopsThePushAfterOneObject() throws IOException {
        keepOnly("zlib_overdue.prog|zcl_|zif_");
        system.ignoresSessionType = true;

        Push push = push();

        assertThat(errors(push)).anyMatch(error -> error.contains("7.51"));
        assertThat(system.changes).isEmpty();
    }

    @Test
    void aSystemThatSaysYesAndDropsTheChangeIsFoundOut() throws IOException {
        keepOnly("zlib_overdue.prog");
        deploy();
        edit(REPORT_FILE, "TEXT-001", "'Hello'");
        system.mischief = call -> Optional.of(Answer.of("text/plain", ""))
                .filter(_ -> call.method().equals("PUT"));

        Push push = push();

        assertThat(outcomes(push)).containsExactly("PROG ZLIB_OVERDUE CHANGE UNTOUCHED");
        assertThat(errors(push)).singleElement().asString().contains("has not kept main");
    }

    @Test
    void usedObjectsThatNeitherSideHasAreNamed() throws IOException {
        keepOnly("zcl_|zif_");

        assertThat(push(target().dryRun()).diagnostics())
                .anyMatch(found ->
                        found.message().contains("ZLIB_LOANS") && found.file().equals(DESK_FILE) && found.line() == 7)
                .noneMatch(found -> found.message().contains("ZIF_LIB_DESK"));
    }

    @Test
    void aSelectionTakesAlongWhatItNeedsOnlyOnRequest() throws IOException {
        Source loans = source().withSelection(Selection.ALL.withNames(List.of("ZLIB_LOANS")));

        assertThat(outcomes(OPERATIONS.push(loans, target().dryRun(), _ -> false)))
                .containsExactly("DEVC ZLIB_DATA CREATE UNTOUCHED", "TTYP ZLIB_LOANS CREATE UNTOUCHED");
        assertThat(outcomes(OPERATIONS.push(loans, target().withDependencies(), _ -> true)))
                .contains(
                        "DOMA ZLIB_STATE CREATE ACTIVE",
                        "TABL ZLIB_LOAN CREATE ACTIVE",
                        "TTYP ZLIB_LOANS CREATE ACTIVE")
                .noneMatch(outcome -> outcome.startsWith("CLAS"));
    }

    @Test
    void onlyWhatMayGoIsDeleted() throws IOException {
        deploy();
        files.keySet()
                .removeIf(path -> path.matches(
                        "src/(zlib_overdue|zlib_fees.fugr.z_lib_fee|zcl_|data/zlib_loan|data/zlib_state).*"));
        edit(
                "src/zlib_fees.fugr.xml",
                files.get("src/zlib_fees.fugr.xml")
                        .decode(UTF_8)
                        .replaceFirst("(?s).*?( *<FUNCTIONS>.*</FUNCTIONS>\n).*", "$1"),
                "");

        assertThat(push().hasChanges()).isFalse();
        Push push = push(target().delete());

        assertThat(outcomes(push))
                .containsExactly(
                        "CLAS ZCL_LIB_DESK DELETE DELETED",
                        "FUGR ZLIB_FEES CHANGE ACTIVE",
                        "PROG ZLIB_OVERDUE DELETE DELETED",
                        "TTYP ZLIB_LOANS DELETE DELETED");
        assertThat(system.workbench.items)
                .containsKeys("ddic/tables/zlib_loan", "ddic/dataelements/zlib_state", "ddic/domains/zlib_state")
                .doesNotContainKeys(DESK, "functions/groups/zlib_fees/fmodules/z_lib_fee");
    }

    @Test
    void deletingWhatTheSourceStillUsesIsWarnedOf() throws IOException {
        keepOnly("zcl_|zif_");
        deploy();
        keepOnly("zcl_");

        assertThat(push(target().delete().dryRun()).diagnostics())
                .anyMatch(found -> found.message().matches(".*ZIF_LIB_DESK.*the push deletes.*"));
    }

    @Test
    void anotherApplicationDeletesNothingUnlessForced() throws IOException {
        Map<String, Bytes> all = Map.copyOf(files);
        keepOnly("zlib_overdue.prog");
        deploy();
        files.putAll(all);
        keepOnly("zif_");

        assertThatThrownBy(() -> push(target().delete())).hasMessageContaining("another application");
        assertThat(system.changes).isEmpty();
        assertThat(outcomes(push(target().delete().force()))).contains("PROG ZLIB_OVERDUE DELETE DELETED");
    }
}
