package dev.abapformats.abapgit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.testkit.Samples;
import dev.abapformats.testkit.TestHost;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GettextTest {
    private static final String HEADER = """
            #, fuzzy
            msgid ""
            msgstr ""
            "MIME-Version: 1.0\\n"
            "Content-Type: text/plain; charset=UTF-8\\n"
            "Content-Transfer-Encoding: 8bit\\n"

            """;
    private static final String FILE = "src/zdesk.prog.i18n.de.po";

    @Test
    void writesTranslationsToGettextFilesOnRequest() {
        TestHost host = new TestHost(new AbapGitPlugin(), Map.of("translations", "po"));
        AbapObject desk = AbapObject.of(new ObjectKey("PROG", "ZDESK"))
                .withPackage("ZLIB")
                .withProperty("header.description", "The \"desk\"")
                .withTranslations(Map.of("de", Struct.EMPTY.with("header.description", "Die \\Theke")));
        Map<String, String> files =
                AbapGit.texts(host.write(Samples.REPOSITORY, List.of(desk)).files());

        assertThat(files).containsEntry(FILE, HEADER + """
                msgid "The \\"desk\\""
                msgstr "Die \\Theke"
                """);
        assertThat(files.get("src/zdesk.prog.xml")).doesNotContain("Theke");
        assertThat(files).containsEntry(".abapgit.xml", AbapGit.descriptor("""
                <NAME>library</NAME>
                <MASTER_LANGUAGE>E</MASTER_LANGUAGE>
                <I18N_LANGUAGES>
                 <LAISO>DE</LAISO>
                </I18N_LANGUAGES>
                <USE_LXE>X</USE_LXE>
                <STARTING_FOLDER>/src/</STARTING_FOLDER>
                <FOLDER_LOGIC>PREFIX</FOLDER_LOGIC>
                """));
    }

    @Test
    void pairsEntriesWithTextsAndNamesTheOthers() throws IOException {
        Map<String, String> files = withGettext(HEADER + """
                #. Title
                msgid "Front desk"
                msgstr "Theke"

                msgid "On a screen"
                msgstr "Auf einem Bild"
                """);
        AbapObject program = AbapGit.read(files, "PROG", "ZDESK");

        assertThat(program.translations()).isEqualTo(Map.of("de", Struct.EMPTY.with("header.description", "Theke")));
        assertThat(AbapGit.authoredLeftovers(program)).contains("i18n.de");
        assertThat(AbapGit.rewrite(AbapGit.tree(files))).isEqualTo(files);
    }

    @Test
    void keepsACarriageReturnInsideAComment() throws IOException {
        Map<String, String> files = withGettext("# a\rb\nmsgid \"Front desk\"\nmsgstr \"Theke\"\n");

        assertThat(AbapGit.rewrite(AbapGit.tree(files))).isEqualTo(files);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            msgid "a";msgstr b   | 2 | double quotes
            msgid "a";msgid "b"  | 2 | has no msgstr
            # note;;msgctxt "a"  | 3 | Expected a comment
            """)
    void namesTheLineOfAFault(String lines, int line, String cause) {
        assertThatThrownBy(() -> AbapGit.read(withGettext(lines.replace(';', '\n'))))
                .isInstanceOfSatisfying(FormatException.class, e -> {
                    assertThat(e.diagnostic().line()).isEqualTo(line);
                    assertThat(e.diagnostic().message()).contains(cause);
                });
    }

    private static Map<String, String> withGettext(String text) {
        Map<String, String> files = AbapGit.fixtures("remainder");
        files.put(FILE, text);
        return files;
    }
}
