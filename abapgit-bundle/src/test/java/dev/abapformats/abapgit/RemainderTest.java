package dev.abapformats.abapgit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Leftover;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the model does not hold is named, and goes back to its place. */
class RemainderTest {
    private final Map<String, String> files = AbapGit.fixtures("remainder");

    @Test
    void namesWhatIsLeftOfAScreenOnce() throws IOException {
        AbapObject program = AbapGit.read(files, "PROG", "ZDESK");

        assertThat(AbapGit.authoredLeftovers(program)).containsExactly("DYNPROS");
        assertThat(program.sources()).containsEntry("screen/0100", "PROCESS BEFORE OUTPUT.\n\nPROCESS AFTER INPUT.\n");
    }

    @Test
    void namesAnIncludeThatIsListedButHasNoFiles() throws IOException {
        Map<String, String> group = AbapGit.files(
                "src/zdesk.fugr.xml",
                AbapGit.xml("FUGR", "<AREAT>Desk</AREAT><INCLUDES><SOBJ_NAME>LZDESKF01</SOBJ_NAME></INCLUDES>"));

        assertThat(AbapGit.authoredLeftovers(AbapGit.read(group, "FUGR", "ZDESK")))
                .containsExactly("INCLUDES");
    }

    @Test
    void takesNoOlderSpellingForALoss() throws IOException {
        AbapObject face = AbapGit.read(files, "INTF", "ZIF_OLD");

        assertThat(face.remainder().leftovers())
                .isNotEmpty()
                .allMatch(leftover -> leftover.kind() == Leftover.Kind.DERIVED);
    }

    @Test
    void keepsTheRemainderAroundAChange() throws IOException {
        AbapObject program = AbapGit.read(files, "PROG", "ZDESK").withProperty("header.description", "Back desk");

        assertThat(AbapGit.write(program))
                .containsEntry(
                        "zdesk.prog.xml",
                        Objects.requireNonNull(files.get("src/zdesk.prog.xml")).replace("Front desk", "Back desk"));
    }

    @Test
    void keepsAnUnmappedTypeWhole() throws IOException {
        AbapObject image = AbapGit.read(files, "W3HT", "ZLOGO");

        assertThat(image.isOpaque()).isTrue();
        assertThat(AbapGit.authoredLeftovers(image)).containsExactly("NAME", "data.svg");
    }

    @Test
    void readsATypeThatIsStoredAsJson() throws IOException {
        assertThat(AbapGit.read(files, "CHKC", "/LIB/CHECKS").description()).isEqualTo("Checks");
    }

    @Test
    void keepsTheEndTagsOfWhatAbapGitBlanksInASmartForm() throws IOException {
        Map<String, String> form = AbapGit.files("src/zletter.ssfo.xml", """
                \uFEFF<?xml version="1.0" encoding="utf-8"?>
                <abapGit version="v1.0.0" serializer="LCL_OBJECT_SSFO" serializer_version="v1.0.0">
                 <sf:SMARTFORM xmlns:sf="urn:forms">
                  <DEVCLASS></DEVCLASS>
                  <sf:SUCC/>
                 </sf:SMARTFORM>
                </abapGit>
                """);

        assertThat(AbapGit.rewrite(AbapGit.tree(form))).isEqualTo(form);
    }

    @Test
    void tidiesTheLinesOfAFormAndKeepsTheirDeclaration() throws IOException {
        String lines = AbapGit.xml("", "<TDLINES/>").replace("utf-8", "utf-16");
        Map<String, String> form = AbapGit.files(
                "src/zslip.form.xml",
                AbapGit.xml("FORM", "<FORM/>"),
                "src/zslip.form.tdlines_en.xml",
                lines.replace("\n", "\r\n"));

        assertThat(AbapGit.rewrite(AbapGit.tree(form))).containsEntry("src/zslip.form.tdlines_en.xml", lines);
    }

    @Test
    void keepsAnEmptyEnvelope() throws IOException {
        Map<String, String> broken = AbapGit.files("src/zcl_a.clas.abap", "* empty\n", "src/zcl_a.clas.xml", """
                \uFEFF<?xml version="1.0" encoding="utf-8"?>
                <abapGit version="v1.0.0" serializer="LCL_OBJECT_CLAS" serializer_version="v1.0.0">
                 <asx:abap xmlns:asx="http://www.sap.com/abapxml" version="1.0"/>
                </abapGit>
                """);

        assertThat(AbapGit.rewrite(AbapGit.tree(broken))).isEqualTo(broken);
    }

    @ParameterizedTest
    @ValueSource(strings = {"define\nview\n", "define\r\nview\r\n", "define\nview"})
    void keepsTheLineEndsOfACdsSource(String source) throws IOException {
        Map<String, String> view = AbapGit.files(
                "src/zv.ddls.asddls",
                source,
                "src/zv.ddls.xml",
                AbapGit.xml("DDLS", "<DDLS>\n <DDLNAME>ZV</DDLNAME>\n</DDLS>"));

        assertThat(AbapGit.rewrite(AbapGit.tree(view))).isEqualTo(view);
    }
}
