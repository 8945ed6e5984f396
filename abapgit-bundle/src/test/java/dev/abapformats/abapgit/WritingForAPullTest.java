package dev.abapformats.abapgit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.testkit.TestHost;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** New files have each value where abapGit's importer looks for it, and what it discards is reported. */
class WritingForAPullTest {
    private static final String CLOUD = "cloudDevelopment";

    @ParameterizedTest
    @CsvSource({
        "DTEL, DD04L_EXTRA",
        "DOMA, DD01L_EXTRA",
        "TTYP, DD40L_EXTRA",
        "ENQU, DD25L_EXTRA",
        "TABL, TABL_EXTRAS",
        "XSLT, EXTRA"
    })
    void theLanguageVersionStandsInASectionOfItsOwn(String type, String section) throws IOException {
        Map<String, String> files = AbapGit.write(object(type).withProperty("header.abapLanguageVersion", CLOUD));

        assertThat(xmlOf(files))
                .contains("<" + section + "><ABAP_LANGUAGE_VERSION>5</ABAP_LANGUAGE_VERSION></" + section + ">");
        assertThat(AbapGit.read(files).get(0).properties().text("header.abapLanguageVersion"))
                .isEqualTo(CLOUD);
    }

    @Test
    void aPackagesLanguageVersionIsItsKind() {
        AbapObject cloud = object("DEVC").withProperty("generalInformation.defaultAbapLanguageVersion", CLOUD);

        assertThat(xmlOf(AbapGit.write(cloud)))
                .contains("<PACKKIND>5</PACKKIND>")
                .doesNotContain("PACKAGE_KIND");
    }

    @Test
    void aTransformationHasCrLf() {
        assertThat(AbapGit.write(object("XSLT").withSource(AbapObject.MAIN, "<a>\n</a>")))
                .containsEntry("zx.xslt.source.xml", "<a>\r\n</a>");
    }

    @Test
    void aTestIncludeWithOnlyAHelperIsFlagged() {
        AbapObject helper = object("CLAS").withSource("testclasses", "CLASS ltd_helper DEFINITION.\nENDCLASS.\n");

        assertThat(xmlOf(AbapGit.write(helper))).contains("<WITH_UNIT_TESTS>X<");
        assertThat(xmlOf(AbapGit.write(object("CLAS")))).doesNotContain("WITH_UNIT_TESTS");
    }

    @Test
    void whatAbapGitCannotDoWithoutIsFilledIn() {
        assertThat(xmlOf(AbapGit.write(object("DTEL")))).contains("<DDTEXT>ZX<");
        assertThat(xmlOf(AbapGit.write(object("SRVD")))).contains("<DESCRIPTION>ZX<");
        assertThat(xmlOf(AbapGit.write(object("TABL").withProperty("category", "transparentTable"))))
                .contains("<TABKAT>0</TABKAT><TABART>APPL0</TABART><BUFALLOW>N<");
    }

    @Test
    void theIncludesOfAGroupShareItsLanguageVersion() {
        Struct top =
                Struct.EMPTY.with("name", "LZXTOP").with("application", "S").with("unicodeChecks", "X");
        AbapObject group =
                object("FUGR").withProperty("header.abapLanguageVersion", CLOUD).withSource("include/LZXTOP", "");

        assertThat(AbapGit.write(group.withProperties(group.properties().with("includes", ValueList.of(List.of(top)))))
                        .get("zx.fugr.lzxtop.xml"))
                .contains("<UCCHECK>5<");
    }

    @Test
    void aViewFieldsOwnDataElementSurvivesAPull() {
        Struct field = Struct.EMPTY.with("name", "A").with("typeName", "ZOWN").with("typeChanged", "X");
        AbapObject view = object("VIEW");

        assertThat(xmlOf(AbapGit.write(
                        view.withProperties(view.properties().with("fields", ValueList.of(List.of(field)))))))
                .contains("<VIEWFIELD>A</VIEWFIELD><ROLLNAMEVI>ZOWN</ROLLNAMEVI><ROLLCHANGE>X<");
    }

    @ParameterizedTest
    @CsvSource({"MSAG", "CLAS", "DTEL", "TRAN", "DDLS", "SRVB"})
    void anotherOriginalLanguageIsReported(String type) {
        TestHost host = AbapGit.host();
        host.write(object(type).withProperty("header.originalLanguage", "de"));

        assertThat(host.diagnostics())
                .filteredOn(Diagnostic::isLoss)
                .extracting(Diagnostic::path)
                .containsExactly("header.originalLanguage");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            parameterTransaction | <PGMNA>SAPMZX</PGMNA><DYPNO>0100</DYPNO><CINFO>Ag==</CINFO>    | P_A=1;P_B=X;
            parameterTransaction | <CINFO>Ag==</CINFO>                                            | /*OS_APPLICATION CLASS=ZA;OTHER=1;
            ooTransaction        | <CINFO>Ag==</CINFO>                                            | /*OS_APPLICATION CLASS=ZA;METHOD=B;UPDATE_MODE=S;
            ooTransaction        | <CINFO>CA==</CINFO>                                            | \\CLASS=ZA\\METHOD=B
            dialogTransaction    | <PGMNA>MENUZX</PGMNA><DYPNO>1000</DYPNO><CINFO>AQ==</CINFO>    | ''
            """)
    void theModelHoldsEachKindOfTransaction(String kind, String cells, String parameter) throws IOException {
        String head = "<TSTC><TCODE>ZX</TCODE>" + cells + "</TSTC>";
        String call = parameter.isEmpty() ? "" : "<TSTCP><TCODE>ZX</TCODE><PARAM>" + parameter + "</PARAM></TSTCP>";
        AbapObject read = AbapGit.read(AbapGit.files("zx.tran.xml", AbapGit.xml("TRAN", head + call)))
                .get(0);

        assertThat(read.properties().struct("generalInformation." + kind).isEmpty())
                .isFalse();
        assertThat(xmlOf(AbapGit.write(read.withRemainder(Remainder.NONE)))).contains(head, call);
    }

    @Test
    void xmlOfTheFirstVersionsGivesItsTextsAndStaysWhollyOld() throws IOException {
        Map<String, String> files = AbapGit.files("zx.prog.abap", "REPORT zx.\n", "zx.prog.xml", """
                \uFEFF<?xml version="1.0" encoding="utf-8"?>
                <abapGit version="v0.2-alpha">
                 <PROGDIR>
                  <NAME>ZX</NAME>
                 </PROGDIR>
                 <TEXTPOOL_TABLE>
                  <TEXTPOOL>
                   <ID>S</ID>
                   <KEY>P_A</KEY>
                   <ENTRY>        Shelf</ENTRY>
                  </TEXTPOOL>
                 </TEXTPOOL_TABLE>
                </abapGit>
                """);

        assertThat(AbapGit.read(files)
                        .get(0)
                        .properties()
                        .list("selectionTexts")
                        .get(0)
                        .text("text"))
                .isEqualTo("Shelf");
        assertThat(AbapGit.rewrite(AbapGit.tree(files))).isEqualTo(files);
    }

    @Test
    void metadataAsJsonIsReadIfItsOtherFilesAreUnderstood() throws IOException {
        String json =
                "{\"formatVersion\": \"1\", \"header\": {\"description\": \"Shelf\", \"originalLanguage\": \"en\"}}";

        assertThat(AbapGit.read(AbapGit.files("zx.clas.json", json, "zx.clas.abap", ""))
                        .get(0)
                        .description())
                .isEqualTo("Shelf");
        assertThatThrownBy(() -> AbapGit.read(AbapGit.files("zx.tabl.json", json, "zx.tabl.ddic", "")))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("zx.tabl.json");
    }

    private static AbapObject object(String type) {
        return AbapObject.of(new ObjectKey(type, "ZX")).withProperty("header.originalLanguage", "en");
    }

    /** The metadata file without its line ends and indentation. */
    private static String xmlOf(Map<String, String> files) {
        return files.entrySet().stream()
                .filter(file -> file.getKey().matches("\\w+\\.\\w+\\.xml"))
                .map(file -> file.getValue().replaceAll("\n *", ""))
                .collect(Collectors.joining());
    }
}
