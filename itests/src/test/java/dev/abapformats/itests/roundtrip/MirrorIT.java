package dev.abapformats.itests.roundtrip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases of --carry and --update that random edits do not reach. */
class MirrorIT {
    /** This folder was written by the first release. It is never made anew. */
    @Test
    void aCarryFolderOfVersion1Opens() throws IOException {
        Repo stored = Repo.of(Checkout.ROOT.resolve("itests/src/test/resources/carry-version-1"));

        Repo origin = stored.to("abapgit");

        assertThat(origin.files()).containsKey("src/package.devc.xml").hasSize(5);
        for (String path : List.of(".abapgit.xml", "Thumbs.db", "src/zlib_loans.ttyp.xml", "src/zlib_state.dtel.xml")) {
            assertThat(origin.text(path)).isEqualTo(stored.text(".abap-formats/origin/" + path + ".carried"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "aff"})
    void aCheckoutWithOtherLineEndsGivesTheCarriedFiles(String via) throws IOException {
        Repo written = Repo.of("gcts", Samples.all());
        Map<String, Bytes> signed = new TreeMap<>(written.files());
        signed.replaceAll((path, content) ->
                Repo.bytes(written.text(path).replace("\"AUTHOR\":\"\"", "\"AUTHOR\":\"DEVELOPER\"")));
        Repo origin = new Repo("gcts", signed);
        Repo plain = origin.to(via).to("gcts");
        Repo carried = origin.carriedTo(via);
        Map<String, Bytes> files = new TreeMap<>(carried.files());
        // The line ends of a binary object's payload are its content.
        files.replaceAll((path, content) -> path.startsWith(".abap-formats/") || path.contains(".w3mi.data.")
                ? content
                : Repo.bytes(carried.text(path).replaceAll("\r?\n", "\r\n")));

        assertThat(origin.differences(plain)).isNotEmpty();
        assertThat(origin.differences(new Repo(via, files).to("gcts"))).isEmpty();
    }

    @Test
    void anEditedObjectOfNoPackageStaysInItsFolder() throws IOException {
        Repo sample = Repo.of("aff", List.of(Samples.get("CLAS", "ZCL_LIB_DESK")));
        Map<String, Bytes> files = new TreeMap<>();
        sample.files().forEach((path, content) -> files.put(FileTree.nameOf(path), content));
        Trip trip = new Trip(new Repo("aff", files), "gcts");
        Editor editor = trip.editEverything();

        assertThat(editor.edits()).isPositive();
        assertThat(trip.backWith(editor)).isEmpty();
    }

    @Test
    void aChangedObjectsFingerprintIsReported() throws IOException {
        Repo written = Repo.of("gcts", Samples.all());
        Map<String, Bytes> files = new TreeMap<>(written.files());
        for (String folder : List.of("CLAS/ZCL_LIB_DESK", "INTF/ZIF_LIB_DESK")) {
            files.put("objects/" + folder + "/FINGERPRINT.json", Repo.bytes("{\"fingerprint\":\"00\"}"));
        }
        Repo origin = new Repo("gcts", files);
        Editor editor = new Editor(origin.to("abapgit"));
        editor.changeMethod(new ObjectKey("CLAS", "ZCL_LIB_DESK"), new Random(0));

        assertThat(editor.edited().onto(origin).diagnostics())
                .filteredOn("code", Codes.STALE_FINGERPRINT)
                .extracting(Diagnostic::name)
                .containsExactly("ZCL_LIB_DESK");
    }

    @Test
    void everyReadingTakesTheRootPackageFromTheCarryFolder() throws IOException {
        Source named = Repo.of("abapgit", Samples.all()).source().withRootPackage("ZOTHER");
        Repo origin = Repo.of(PlainJava.OPERATIONS.convert(named, Target.memory("gcts")));
        Source carried = origin.carriedTo("abapgit").source();
        ObjectKey desk = new ObjectKey("CLAS", "ZCL_LIB_DESK");

        assertThat(PlainJava.OPERATIONS.list(carried).objects())
                .extracting(ObjectEntry::packageName)
                .filteredOn(name -> !name.isEmpty())
                .containsOnly("ZOTHER", "ZOTHER_DATA");
        assertThat(PlainJava.OPERATIONS.read(carried, desk).objects().get(0).packageName())
                .isEqualTo("ZOTHER");
        assertThat(PlainJava.OPERATIONS.list(carried.withRootPackage("ZGIVEN")).objects())
                .extracting(ObjectEntry::packageName)
                .filteredOn(name -> !name.isEmpty())
                .containsOnly("ZGIVEN", "ZGIVEN_DATA");
    }

    @Test
    void aSourceThatIsNoRepositoryDoesNotEmptyTheMirror() throws IOException {
        Repo mirror = Repo.of("abapgit", Samples.all());
        Repo wrongFolder = new Repo("gcts", Map.of("README.md", Repo.bytes("Hello")));

        assertThatThrownBy(() -> wrongFolder.onto(mirror)).hasMessageContaining("no objects");
    }
}
