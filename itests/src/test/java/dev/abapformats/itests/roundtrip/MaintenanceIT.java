package dev.abapformats.itests.roundtrip;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Target;
import dev.abapformats.testkit.Samples;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** What one format keeps with a maintenance object, and the other with its table. */
class MaintenanceIT {
    private static final String TABLE_FILE = "src/zlib_desk.tabl.xml";
    private static final String DIALOG_FILE = "src/zlib_desk s.tobj.xml";
    private static final AbapObject DIALOG = Samples.get("TOBJ", "ZLIB_DESK S").withPackage("ZLIB");
    private static final AbapObject TABLE = AbapObject.of(new ObjectKey("TABL", "ZLIB_DESK"))
            .withPackage("ZLIB")
            .withProperty("header.description", "Desks")
            .withProperty("header.originalLanguage", "en")
            .withProperty("category", "structure");

    private static List<String> losses(AbapObject... objects) throws IOException {
        return Repo.of("abapgit", List.of(objects)).convert(Target.memory("gcts")).diagnostics().stream()
                .filter(finding -> finding.code().equals(Codes.LOST))
                .map(Diagnostic::path)
                .toList();
    }

    @Test
    void theGroupAndTheDescriptionComeFromTheOtherObject() throws IOException {
        Repo gcts = Repo.of("gcts", List.of(TABLE, DIALOG));
        Repo abapGit = gcts.to("abapgit");

        assertThat(gcts.text("objects/TOBJ/ZLIB_DESK S/TOBJ ZLIB_DESK S.asx.json"))
                .doesNotContain("\"OBJT\"");
        assertThat(abapGit.text(TABLE_FILE)).contains("<CCLASS>ZLIB</CCLASS>");
        assertThat(abapGit.text(DIALOG_FILE))
                .contains("<DDTEXT>Desks</DDTEXT>", "<OBJECTNAME>ZLIB_DESK</OBJECTNAME>", "<OBJECTTYPE>S</OBJECTTYPE>");
    }

    @Test
    void aGroupIsLostOnlyWhereSomeoneChoseItAndNothingTransportsIt() throws IOException {
        assertThat(losses(TABLE.withProperty("authorizationGroup", "ZLIB"), DIALOG))
                .isEmpty();
        assertThat(losses(TABLE.withProperty("authorizationGroup", "&NC&"))).isEmpty();
        assertThat(losses(TABLE.withProperty("authorizationGroup", "ZLIB"))).containsExactly("authorizationGroup");
    }

    @Test
    void aFileThatNamesAnotherObjectIsAnError() throws IOException {
        Map<String, Bytes> files =
                new TreeMap<>(Repo.of("abapgit", List.of(DIALOG)).files());
        files.put("src/zlib_desk v.tobj.xml", files.remove(DIALOG_FILE));

        assertThat(OPERATIONS.validate(new Repo("abapgit", files).source()).diagnostics())
                .extracting(Diagnostic::code)
                .contains(Codes.NAME_MISMATCH);
    }

    @Test
    void abapGitDoesNotImportTheEventsOfAViewCluster() throws IOException {
        AbapObject cluster = Samples.get("VCLS", "ZLIB_DESKS");
        Value events = Json.parse("", "[{\"number\": \"01\", \"routine\": \"INIT\"}]");
        Conversion result = Repo.of(
                        "gcts",
                        List.of(cluster.withProperties(cluster.properties().with("events", events))))
                .convert(Target.memory("abapgit"));

        assertThat(result.diagnostics())
                .filteredOn(finding -> finding.code().equals(Codes.LOST))
                .extracting(Diagnostic::path)
                .containsExactly("VCLMF_TAB");
    }
}
