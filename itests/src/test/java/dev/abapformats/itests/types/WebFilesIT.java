package dev.abapformats.itests.types;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages of an application and the files of MIME objects pass through gCTS's clusters. */
class WebFilesIT {
    private static final String PAGE = "zshop.wapa.view_-main.view.xml";
    private static final String APPLICATION = """
            <ATTRIBUTES><APPLNAME>ZSHOP</APPLNAME><ORIGLANG>E</ORIGLANG></ATTRIBUTES>
            <PAGES><item><ATTRIBUTES><APPLNAME>ZSHOP</APPLNAME><PAGEKEY>VIEW/MAIN.VIEW.XML</PAGEKEY>
            <PAGENAME>view/Main.view.xml</PAGENAME><PAGETYPE>X</PAGETYPE></ATTRIBUTES></item></PAGES>""";
    private static final String MIME =
            "<NAME>ZLOGO</NAME><PARAMS><WWWPARAMS><NAME>fileextension</NAME><VALUE>.Dat</VALUE></WWWPARAMS></PARAMS>";

    @ParameterizedTest
    @ValueSource(strings = {"", "a\nb", "a\r\nb\r\n", "a\r\nb\n", "\uFEFFgröße  \n\n", " \n", "\0\1\0"})
    void aMimeObjectComesBackByteForByte(String content) throws IOException {
        Example origin = Example.abapGit("zlogo.w3mi.xml", MIME, "zlogo.w3mi.data.dat", content.repeat(200));

        Example back = origin.to("gcts").to("abapgit");

        assertThat(back.text("data.dat")).isEqualTo(content.repeat(200));
        assertThat(back.text("w3mi.xml")).contains("serializer_version=\"v2.0.0\"");
    }

    @Test
    void theFirstSerializerKeptTheContentInTheXml() throws IOException {
        Example origin = Example.abapGit("zlogo.w3mi.xml", MIME + "<DATA>aGVsbG8=</DATA>");

        assertThat(origin.to("gcts").to("abapgit").text("data.dat")).isEqualTo("hello");
        assertThat(origin.to("abapgit").files().keySet())
                .isEqualTo(origin.files().keySet());
    }

    @Test
    void aPageIsFilledUpAsAbapGitDoesIt() throws IOException {
        String page = "%-255s\n%-255s\n%-255s".formatted("\uFEFF<View>", "", "</View>");

        assertThat(Example.abapGit("zshop.wapa.xml", APPLICATION, PAGE, page)
                        .to("gcts")
                        .to("abapgit")
                        .text(PAGE))
                .isEqualTo(page);
    }

    @Test
    void diffShowsTheChangedLineOfAPageAcrossFormats() throws IOException {
        Example before = Example.abapGit("zshop.wapa.xml", APPLICATION, PAGE, "<View>\n<List/>\n</View>")
                .to("gcts");
        Example after = Example.abapGit("zshop.wapa.xml", APPLICATION, PAGE, "<View>\n<Table/>\n</View>");

        List<Change> changes = OPERATIONS
                .diff(before.source(), after.source())
                .objects()
                .get(0)
                .changes();

        assertThat(changes).extracting(Change::path).containsExactly("page/view/Main.view.xml");
        assertThat(changes.get(0).patch()).contains("\n-<List/>\n+<Table/>\n");
        assertThat(Example.of(after.onto(before)).to("abapgit").text(PAGE)).contains("<Table/>");
    }

    @Test
    void aLineBeyondTheWidthOfAPageIsReported() throws IOException {
        Example origin = Example.abapGit("zshop.wapa.xml", APPLICATION, PAGE, "x".repeat(256));

        assertThat(origin.convert(Target.memory("gcts")).losses()).isNotEmpty();
        assertThat(OPERATIONS.validate(origin.source()).diagnostics())
                .anyMatch(d -> d.message().contains("beyond 255"));
    }

    @Test
    void validateMissesTheFileOfAPageOrMimeObject() throws IOException {
        Example origin = Example.abapGit("zshop.wapa.xml", APPLICATION, "zlogo.w3mi.xml", MIME);

        assertThat(OPERATIONS.validate(origin.source()).diagnostics())
                .filteredOn(d -> d.severity() == Severity.ERROR)
                .extracting(Diagnostic::message)
                .containsExactly(
                        "The object needs zlogo.w3mi.data.dat. Add that file.",
                        "The object needs " + PAGE + ". Add that file.");
    }
}
