package dev.abapformats.abapgit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.testkit.Samples;
import dev.abapformats.testkit.TestHost;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScreensTest {
    private static final String XML = "zlib_counter.prog.xml";
    private static final Struct UNKNOWN_BIT =
            Struct.EMPTY.with("cell", "FLG2.40").with("value", "X");

    private final AbapObject program = AbapObject.of(new ObjectKey("PROG", "ZLIB_COUNTER"))
            .withPackage("ZLIB")
            .withProperties((Struct) Json.parse("test", """
            {"header": {"originalLanguage": "en"},
             "screens": [{"number": "0100",
               "containers": [{"name": "LIST", "type": "customControl", "line": 4, "column": 1, "length": 70, "height": 12}],
               "fields": [{"name": "TITLE", "type": "text", "text": "Book title", "line": 1, "column": 1, "length": 12, "visibleLength": 12}]}],
             "guiStatus": {"statuses": [{"code": "LEND"}]}}
            """))
            .withSource(AbapObject.MAIN, "PROGRAM zlib_counter.\n")
            .withSource("screen/0100", "PROCESS BEFORE OUTPUT.\n");
    private final Struct screen = program.properties().list("screens").get(0);

    @Test
    void aScreenWithAnUndecodedBitGoesInTheNativeForm() throws IOException {
        Map<String, String> files = AbapGit.write(with(undecoded()));

        assertThat(files.get(XML))
                .doesNotContain("<FIELDS>", "<CONTAINERS>")
                .containsSubsequence(
                        "<NAT_HEADER>",
                        "<MILI>192</MILI>",
                        "<FNAM>TITLE</FNAM>",
                        "<DIDX>AAw=</DIDX>",
                        "<FLG2>QA==</FLG2>",
                        "<DTXT>Book title</DTXT>");
        assertThat(screenIn(files).list("fields"))
                .extracting(field -> field.without("generated"))
                .isEqualTo(undecoded().list("fields"));
        assertThat(AbapGit.write(AbapGit.read(files, "PROG", "ZLIB_COUNTER"))).isEqualTo(files);
    }

    @Test
    void aDialogBoxHasNoNativeForm() throws IOException {
        Map<String, String> files = AbapGit.write(with(undecoded().with("type", "modalDialog")));

        assertThat(files.get(XML)).doesNotContain("<NAT_");
        assertThat(screenIn(files).list("fields")).isEqualTo(screen.list("fields"));
    }

    @Test
    void noEmptyScreenIsWrittenUnlessTheFileHadIt() throws IOException {
        assertThat(AbapGit.write(with(screen.without("fields").without("containers"))))
                .containsOnlyKeys(XML, "zlib_counter.prog.abap")
                .hasEntrySatisfying(XML, text -> assertThat(text).doesNotContain("DYNPROS"));

        Map<String, String> files = AbapGit.write(with(screen.without("containers")));
        files.compute(XML, (name, text) -> text.replaceFirst("(?s) *<FIELDS>.*</FIELDS>\n", ""));
        assertThat(AbapGit.write(AbapGit.read(files, "PROG", "ZLIB_COUNTER"))).isEqualTo(files);
        assertThat(codesOf(files)).containsExactly("import-discards");
    }

    @Test
    void findsAFieldOutsideAnyContainerAndAStatusThatIsThereTwice() throws IOException {
        Map<String, String> files = AbapGit.write(program);
        assertThat(codesOf(files)).isEmpty();

        files.compute(
                XML,
                (name, text) -> text.replaceFirst("<CONT_NAME>SCREEN", "<CONT_NAME>GONE")
                        .replaceFirst("(?s)<RSMPE_STAT>.*</RSMPE_STAT>", "$0$0"));
        assertThat(codesOf(files)).containsExactly("import-refused", "duplicate");
    }

    private Struct undecoded() {
        List<Struct> fields = new ArrayList<>(screen.list("fields"));
        fields.set(0, fields.get(0).with("undecoded", ValueList.of(List.of(UNKNOWN_BIT))));
        return screen.with("fields", ValueList.of(fields));
    }

    private AbapObject with(Struct changed) {
        return program.withProperties(program.properties().with("screens", ValueList.of(List.of(changed))));
    }

    private static Struct screenIn(Map<String, String> files) throws IOException {
        return AbapGit.read(files, "PROG", "ZLIB_COUNTER")
                .properties()
                .list("screens")
                .get(0);
    }

    private static List<String> codesOf(Map<String, String> files) {
        TestHost host = AbapGit.host();
        host.check(
                new ObjectFiles(
                        new ObjectKey("PROG", "ZLIB_COUNTER"),
                        "ZLIB",
                        AbapGit.tree(files).files()),
                Samples.REPOSITORY);
        return host.diagnostics().stream().map(Diagnostic::code).toList();
    }
}
