package dev.abapformats.adt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.adt.TestSystem.Answer;
import dev.abapformats.adt.connection.AdtConnection;
import dev.abapformats.adt.connection.AdtSystem;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Listing;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Reading;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PullTest extends SystemFixture {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothShapesOfListingGiveWhatTheTwinHolds(boolean listsByType) throws IOException {
        system.listsByType = listsByType;
        Diff diff = OPERATIONS.diff(Source.of(Library.TWIN), library());
        assertThat(diff.objects()).isEmpty();
        assertThat(diff.hasErrors()).isFalse();
        assertThat(diff.equal()).isEqualTo(23);
        assertThat(system.calls)
                .allMatch(call -> call.method().equals("GET") || call.path().equals("repository/nodestructure"))
                .allMatch(call -> call.parameter("sap-client").equals("100"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff", "gcts"})
    void aPackageConvertsToValidFilesAndSaysWhatIsMissing(String format) throws IOException {
        Conversion result = OPERATIONS.convert(library(), Target.memory(format));
        assertThat(result.hasErrors()).isFalse();
        assertThat(result.copied()).isEmpty();
        assertThat(errorsIn(result.files())).isEmpty();
        assertThat(messages(result.diagnostics(), "not-read"))
                .singleElement()
                .asString()
                .contains("no screens", "translations");
        assertThat(messages(result.diagnostics(), "insecure-connection")).hasSize(1);
        assertThat(messages(result.diagnostics(), "lost")).noneMatch(message -> message.contains("ADT's"));
    }

    @Test
    void filesAreThoseThatAbapGitWrites() throws IOException {
        MemoryTree files =
                OPERATIONS.convert(library(), Target.memory("abapgit")).files();
        for (String name : List.of(
                "zlib_fees.fugr.z_lib_fee.abap",
                "zcl_lib_desk.clas.testclasses.abap",
                "data/ezlib_loan.enqu.xml",
                "zlib_books_ui.srvb.xml")) {
            assertThat(text(files, "src/" + name))
                    .isEqualToIgnoringCase(
                            Files.readString(Library.TWIN.resolve("src").resolve(name)));
        }
        assertThat(files.paths()).noneMatch(path -> path.contains("macros"));
    }

    @Test
    void aSelectionLimitsWhatIsRequested() throws IOException {
        Source domains =
                fetch(at(system.address("package/ZLIB")).withSelection(Selection.ALL.withTypes(List.of("DOMA"))));
        assertThat(deeds(OPERATIONS.convert(domains, Target.memory("aff"))))
                .containsExactly("ADDED DEVC ZLIB", "ADDED DEVC ZLIB_DATA", "ADDED DOMA ZLIB_STATE");
        assertThat(Set.copyOf(system.paths()))
                .containsExactlyInAnyOrder(
                        "discovery",
                        "repository/nodestructure",
                        "packages/zlib",
                        "packages/zlib_data",
                        "ddic/domains/zlib_state");
    }

    @Test
    void listingFetchesNoObject() throws IOException {
        system.listings
                .getOrDefault("ZLIB", List.of())
                .addAll(List.of("TRAN/T ZLIB_START", "STOB/DO ZLIB_I_BOOK", "DEVC/OC "));
        Source source = at(system.address("package/zlib"));
        Listing listing = OPERATIONS.list(source.withFiles(new AdtSources().list(source, Monitor.NONE)));
        assertThat(listing.objects())
                .hasSize(24)
                .anyMatch(object -> object.key().type().equals("TRAN"));
        assertThat(listing.repository().packages()).isEqualTo(Map.of("ZLIB", "", "ZLIB_DATA", "ZLIB"));
        assertThat(Set.copyOf(system.paths()))
                .containsExactlyInAnyOrder("discovery", "repository/nodestructure", "packages/zlib");
        assertThat(deeds(OPERATIONS.convert(library(), Target.memory("abapgit"))))
                .contains("UNSUPPORTED TRAN ZLIB_START");
    }

    @Test
    void anObjectComesWithItsPackageWhicheverKindItIs() throws IOException {
        Conversion result = OPERATIONS.convert(pull("object/tabl/zlib_period"), Target.memory("abapgit"));
        assertThat(result.files().paths())
                .containsExactly(".abapgit.xml", "src/package.devc.xml", "src/zlib_period.tabl.xml");
        assertThat(text(result.files(), "src/package.devc.xml")).contains("Books and loans");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/LIB/STATE", "lib/state", "%2Flib%2Fstate"})
    void aNamespaceMayBeSpelledInAnyWay(String name) throws IOException {
        system.edit("ddic/domains/zlib_state", "ZLIB_STATE", "/LIB/STATE");
        system.documents.put("ddic/domains/%2flib%2fstate", system.documents.remove("ddic/domains/zlib_state"));
        assertThat(deeds(OPERATIONS.convert(pull("object/DOMA/" + name), Target.memory("aff"))))
                .contains("ADDED DOMA /LIB/STATE");
    }

    @Test
    void aTransportGivesTheObjectsOfItsEntries() throws IOException {
        String entries = Stream.of(
                        "R3TR DOMA ZLIB_STATE",
                        "LIMU METH ZCL_LIB_DESK                  GREETING",
                        "LIMU CINC ZCL_LIB_DESK==================CCAU",
                        "LIMU REPT ZLIB_OVERDUE",
                        "LIMU FUNC Z_LIB_FEE",
                        "LIMU REPS LZLIB_FEESTOP",
                        "LIMU MESS ZLIB001",
                        "LIMU TABT ZLIB_BOOK",
                        "LIMU DOCU DEZLIB_STATE",
                        "CORR RELE TSTK900002")
                .map(entry -> "<tm:abap_object tm:pgmid=\"%s\" tm:type=\"%s\" tm:name=\"%s\"/>"
                        .formatted((Object[]) entry.split(" ", 3)))
                .collect(Collectors.joining());
        system.documents.put(
                "cts/transportrequests/tstk900001",
                Answer.of(
                        "application/vnd.sap.adt.transportorganizer.v1+xml",
                        "<tm:root><tm:request><tm:task tm:number=\"TSTK900002\">" + entries
                                + "</tm:task></tm:request></tm:root>"));
        system.documents.put(
                "repository/informationsystem/search",
                Answer.of(
                        "application/xml",
                        "<objectReferences><objectReference name=\"Z_LIB_FEE\" uri=\"/sap/bc/adt/functions/groups/zlib_fees/fmodules/z_lib_fee\"/></objectReferences>"));
        Reading reading = OPERATIONS.read(pull("transport/TSTK900001"));
        assertThat(reading.objects())
                .map(object -> object.key() + " " + object.packageName())
                .containsExactly(
                        "CLAS ZCL_LIB_DESK ZLIB",
                        "DEVC ZLIB ZLIB",
                        "DEVC ZLIB_DATA ZLIB_DATA",
                        "DOMA ZLIB_STATE ZLIB_DATA",
                        "FUGR ZLIB_FEES ZLIB",
                        "MSAG ZLIB ZLIB",
                        "PROG ZLIB_OVERDUE ZLIB",
                        "TABL ZLIB_BOOK ZLIB_DATA");
        assertThat(messages(reading.diagnostics(), "not-read"))
                .filteredOn(message -> message.contains("entries"))
                .singleElement()
                .asString()
                .contains("LIMU DOCU DEZLIB_STATE");
        assertThat(deeds(update(pull("transport/TSTK900001"), "abapgit"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "package/ZLIP, package ZLIP",
        "object/CLAS/ZCL_NONE, CLAS ZCL_NONE",
        "transport/TSTK1, transport request TSTK1"
    })
    void whatDoesNotExistIsNamed(String what, String named) {
        assertThat(refusal(system.address(what))).startsWith("The system has no " + named + ".");
    }

    @Test
    void aReleaseWithoutDocumentsForPackagesStillGivesTheirObjects() throws IOException {
        system.documents.keySet().removeIf(path -> path.startsWith("packages/"));
        Conversion result = OPERATIONS.convert(library(), Target.memory("abapgit"));
        assertThat(result.hasErrors()).isFalse();
        assertThat(result.files().paths()).contains("src/data/zlib_book.tabl.xml");
        assertThat(messages(result.diagnostics(), "not-read"))
                .anyMatch(message -> message.contains("attributes of packages"));
        assertThat(deeds(update(library(), "abapgit"))).isEmpty();
    }

    @Test
    void textsAreAskedForInTheOriginalLanguage() throws IOException {
        String path = "messageclass/zlib";
        system.documents.put(path + "#EN", Objects.requireNonNull(system.documents.get(path)));
        system.edit(path, "adtcore:language=\"EN\"", "adtcore:language=\"DE\"");
        system.edit(path, "Library messages", "Nachrichten");
        assertThat(OPERATIONS
                        .read(library(), new ObjectKey("MSAG", "ZLIB"))
                        .objects()
                        .get(0)
                        .description())
                .isEqualTo("Library messages");

        system.documents.remove(path + "#EN");
        Conversion result = update(library(), "abapgit");
        assertThat(deeds(result)).isEmpty();
        assertThat(messages(result.diagnostics(), "not-read"))
                .anyMatch(message -> message.startsWith("ZLIB Not read: the texts in the original language"));
    }

    @Test
    void aValueThatHasNoMappingIsLostAloud() throws IOException {
        system.edit("oo/classes/zcl_lib_desk", "generalObjectType", "futureKind");
        system.edit("ddic/domains/zlib_state", "<doma:content>", "<doma:content><doma:colour>blue</doma:colour>");
        Conversion result = update(library(), "abapgit");
        assertThat(messages(result.diagnostics(), "lost"))
                .containsExactly(
                        "ZCL_LIB_DESK @category Not converted to abapgit: ADT's @category.",
                        "ZLIB_STATE content/colour Not converted to abapgit: ADT's content/colour.");
    }

    @Test
    void aPlugInMaySupplyTheConnection() throws IOException {
        AdtConnection connection = request -> {
            String path = request.path().replaceAll("^/sap/bc/adt/|\\?.*", "");
            return new AdtConnection.Response(
                    200,
                    Map.of(),
                    Bytes.utf8(system.documents
                            .getOrDefault(path, Answer.of("", "<service/>"))
                            .body()));
        };
        Source source = AdtSystem.fetch(connection, "object/DTEL/ZLIB_STATE", Selection.ALL, 1, Monitor.NONE);
        assertThat(OPERATIONS.read(source).objects())
                .map(AbapObject::description)
                .containsExactly("Books and loans", "Loan state");
        assertThat(system.calls).isEmpty();
    }
}
