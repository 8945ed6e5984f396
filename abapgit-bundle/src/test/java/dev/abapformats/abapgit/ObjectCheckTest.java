package dev.abapformats.abapgit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.testkit.TestHost;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObjectCheckTest {
    private static final String XML = AbapGit.xml("PROG", "<PROGDIR>\n <NAME>ZDESK</NAME>\n</PROGDIR>");

    @Test
    void findsNothingInASoundObject() {
        assertThat(check("zdesk.prog.xml", XML, "zdesk.prog.abap", "")).isEmpty();
    }

    @Test
    void findsWhatIsMissing() {
        assertThat(check("zdesk.prog.abap", "")).containsExactly("missing-metadata zdesk.prog.abap:0");
        assertThat(check("zdesk.prog.xml", XML)).containsExactly("missing-source zdesk.prog.xml:0");
    }

    @Test
    void findsWrongNamesAndVersions() {
        String other = XML.replace("ZDESK", "ZOTHER").replaceFirst("v1.0.0", "v0.2-alpha");

        assertThat(check("zdesk.prog.xml", other, "ZDESK.prog.abap", ""))
                .containsExactly(
                        "file-name ZDESK.prog.abap:0",
                        "unsupported-version zdesk.prog.xml:2",
                        "name-mismatch zdesk.prog.xml:6");
    }

    private static List<String> check(String... namesAndTexts) {
        TestHost host = AbapGit.host();
        host.check(
                new ObjectFiles(
                        new ObjectKey("PROG", "ZDESK"),
                        "",
                        AbapGit.tree(AbapGit.files(namesAndTexts)).files()),
                Repository.UNKNOWN);
        return host.diagnostics().stream()
                .map(found -> found.code() + " " + found.file() + ":" + found.line())
                .toList();
    }
}
