package dev.abapformats.adt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.adt.TestSystem.Answer;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is removed or emptied because it was not read. */
class UpdateTest extends SystemFixture {
    private static final String FEE = "functions/groups/zlib_fees/fmodules/z_lib_fee/source/main";

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff", "gcts"})
    void anUnchangedSystemTouchesNoFile(String format) throws IOException {
        Conversion result = update(library(), format);
        assertThat(deeds(result))
                .filteredOn(deed -> !deed.startsWith("UNSUPPORTED"))
                .isEmpty();
        assertThat(result.files()).isEqualTo(twin(format));
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "gcts"})
    void changesArriveAndAllElseStays(String format) throws IOException {
        system.edit("oo/classes/zcl_lib_desk", "Front desk", "Main desk");
        system.edit("ddic/dataelements/zlib_state", "<dtel:shortFieldLabel>State<", "<dtel:shortFieldLabel><");
        system.edit("ddic/tables/zlib_book/source/main", "abap.char(80)", "abap.char(90)");
        system.edit("messageclass/zlib", "msgno=\"002\"", "msgno=\"003\"");
        system.edit(FEE, "days * 2", "days * 3");
        system.edit(FEE, "VALUE(days) TYPE i", "VALUE(days) TYPE int8");
        Diff diff = OPERATIONS.diff(
                Source.of(twin(format)), Source.of(update(library(), format).files()));
        assertThat(changes(diff))
                .containsExactly(
                        "ZCL_LIB_DESK header.description",
                        "ZLIB_STATE fieldLabels.short",
                        "ZLIB_FEES functions[Z_LIB_FEE].signature.importing[DAYS].typeName",
                        "ZLIB_FEES function/Z_LIB_FEE",
                        "ZLIB messages[002]",
                        "ZLIB messages[003]",
                        "ZLIB_BOOK fields[TITLE].length");
        assertThat(changes(OPERATIONS.diff(Source.of(twin(format)), library()))).isEqualTo(changes(diff));
    }

    @Test
    void whatTheSystemNoLongerHasIsRemoved() throws IOException {
        system.unlist("ZLIB", "INTF/OI ZIF_LIB_DESK");
        system.unlist("ZLIB_FEES", "FUGR/FF Z_LIB_FEE");
        system.edit("oo/classes/zcl_lib_desk", "includeType=\"testclasses\"", "includeType=\"main\"");
        Conversion result = update(library(), "abapgit");
        assertThat(deeds(result))
                .containsExactly("CHANGED CLAS ZCL_LIB_DESK", "CHANGED FUGR ZLIB_FEES", "REMOVED INTF ZIF_LIB_DESK");
        assertThat(result.files().paths())
                .noneMatch(path -> path.contains("z_lib_fee.") || path.contains("testclasses"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "oo/classes/zcl_lib_desk",
                "oo/classes/zcl_lib_desk/includes/testclasses",
                FEE,
                "packages/zlib_data",
                "ddic/db/settings/zlib_book"
            })
    void anObjectThatFailsStays(String path) throws IOException {
        system.fail(path, 1, Answer.error(500, "Short dump"));
        Conversion result = update(library(), "abapgit");
        assertThat(deeds(result)).singleElement().asString().startsWith("FAILED");
        assertThat(messages(result.diagnostics(), "unreadable"))
                .singleElement()
                .asString()
                .endsWith("answered 500 for /sap/bc/adt/" + path + ". Short dump");
        assertThat(result.files()).isEqualTo(twin("abapgit"));
    }

    @Test
    void partsThatAReleaseLacksAreReportedAndStay() throws IOException {
        system.documents.keySet().removeIf(path -> path.matches("textelements/.*|ddic/db/settings/.*|.*/testclasses"));
        Conversion result = update(library(), "abapgit");
        assertThat(result.files()).isEqualTo(twin("abapgit"));
        assertThat(result.hasErrors()).isFalse();
        assertThat(messages(result.diagnostics(), "not-read"))
                .contains(
                        "ZCL_LIB_DESK sources[testclasses] Not read: class includes.",
                        "ZLIB_OVERDUE Not read: text elements.",
                        "ZLIB_BOOK settings Not read: the technical settings of tables.");
        assertThat(errorsIn(
                        OPERATIONS.convert(library(), Target.memory("abapgit")).files()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anIncompleteListingRemovesNothing(boolean isInsideTheAnswer) throws IOException {
        system.unlist("ZLIB", "INTF/OI ZIF_LIB_DESK");
        if (isInsideTheAnswer) {
            system.listings.getOrDefault("ZLIB_DATA", List.of()).add(" Error while loading");
        } else {
            system.mischief = call -> Optional.of(Answer.error(500, "Dump"))
                    .filter(any -> call.parameter("parent_name").equals("ZLIB_DATA"));
        }
        Conversion result = update(library(), "abapgit");
        assertThat(result.files()).isEqualTo(twin("abapgit"));
        assertThat(result.hasErrors()).isTrue();
        assertThat(messages(result.diagnostics(), "not-read"))
                .anyMatch(message -> message.contains("package ZLIB_DATA is incomplete"));
    }

    @Test
    void anEmptyAnswerIsNoProofOfAbsence() throws IOException {
        system.listsByType = true;
        system.mischief = call -> Optional.of(Answer.of("text/plain", ""))
                .filter(any -> call.body().contains("000002") || call.path().matches("(?!.*/includes/).*/source/main"));
        assertThat(update(library(), "abapgit").files()).isEqualTo(twin("abapgit"));

        system.listings.remove("ZLIB_DATA");
        system.fail("packages/zlib_data", 1, Answer.error(403, "No authorization"));
        assertThat(deeds(update(library(), "abapgit"))).containsExactly("FAILED DEVC ZLIB_DATA");
    }

    @Test
    void aTableIsNeverTakenForAStructure() throws IOException {
        system.edit("ddic/structures/zlib_period", "TABL/DS", "TABL/DT");
        assertThat(deeds(update(pull("object/TABL/ZLIB_PERIOD"), "abapgit")))
                .containsExactly("FAILED TABL ZLIB_PERIOD");
    }

    @Test
    void aGroupWithAnEmptyListingKeepsItsModules() throws IOException {
        system.listings.remove("ZLIB_FEES");
        assertThat(update(library(), "abapgit").files()).isEqualTo(twin("abapgit"));
    }

    @Test
    void aTypeThatTheReleaseDoesNotServeStays() throws IOException {
        system.collections.remove("ddic/domains");
        system.documents.remove("ddic/domains/zlib_state");
        assertThat(deeds(update(library(), "abapgit"))).containsExactly("FAILED DOMA ZLIB_STATE");

        system.unlist("ZLIB_DATA", "DOMA/DD ZLIB_STATE");
        assertThat(update(library(), "abapgit").files()).isEqualTo(twin("abapgit"));
    }

    @ParameterizedTest
    @CsvSource({
        "abapgit, object/DOMA/ZLIB_STATE",
        "aff, object/DOMA/ZLIB_STATE",
        "gcts, object/DOMA/ZLIB_STATE",
        "abapgit, package/ZLIB_DATA",
        "gcts, package/ZLIB_DATA"
    })
    void aPartOfTheApplicationTouchesNothingOutsideIt(String format, String what) throws IOException {
        system.edit("ddic/domains/zlib_state", "Brought back", "Returned");
        assertThat(deeds(update(pull(what), format))).containsExactly("CHANGED DOMA ZLIB_STATE");
        assertThat(changes(OPERATIONS.diff(Source.of(twin(format)), pull(what))))
                .containsExactly("ZLIB_STATE fixedValues[B].description");
    }

    @Test
    void aMergeBringsTheSystemsChangesAndKeepsTheTargets() throws IOException {
        system.edit("oo/classes/zcl_lib_desk", "Front desk", "Main desk");
        Map<String, Bytes> ours = new HashMap<>(twin("abapgit").files());
        String path = "src/zcl_lib_desk.clas.xml";
        String edited = text(twin("abapgit"), path).replace("Willkommen", "Hallo");
        ours.put(path, Bytes.utf8(edited));
        Merge merge = OPERATIONS.merge(
                Source.of(Library.TWIN), library(), Target.memory("abapgit", new MemoryTree(ours)), Preference.NONE);
        ours.put(path, Bytes.utf8(edited.replace("Front desk", "Main desk")));
        assertThat(merge.update().files()).isEqualTo(new MemoryTree(ours));
    }

    private static List<String> changes(Diff diff) {
        return diff.objects().stream()
                .flatMap(object -> object.changes().isEmpty()
                        ? Stream.of(object.status() + " " + object.key())
                        : object.changes().stream().map(change -> object.key().name() + " " + change.path()))
                .toList();
    }
}
