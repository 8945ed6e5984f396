package dev.abapformats.abapgit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.testkit.TestHost;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the same result as clean ones, and ambiguous ones a cause and a remedy. */
class SavedFilesTest {
    private static final String HELP = "src/zshelves.shlp.xml";

    private final Map<String, String> clean = AbapGit.fixtures("native");

    @Test
    void readsAWindowsCheckoutThatWasIndentedAnew() throws IOException {
        Map<String, String> saved = changed(text -> text.replace("\uFEFF", "")
                .replaceAll("(?m)^ +<", "\t<")
                .stripTrailing()
                .replace("\n", "\r\n"));

        assertThat(AbapGit.rewrite(AbapGit.tree(saved))).isEqualTo(clean);
    }

    @Test
    void readsAByteOrderMarkThatWasAddedTwice() throws IOException {
        assertThat(AbapGit.rewrite(AbapGit.tree(changed(text -> "\uFEFF\uFEFF" + text))))
                .isEqualTo(clean);
    }

    @Test
    void readsALastLineThatEndsInACarriageReturn() throws IOException {
        Map<String, String> saved = changed(text -> text.replace("\n", "\r\n").stripTrailing() + "\r");

        assertThat(AbapGit.read(saved)).isEqualTo(AbapGit.read(clean));
    }

    @Test
    void readsXmlOnOneLine() throws IOException {
        assertThat(AbapGit.rewrite(AbapGit.tree(changed(text -> text.replaceAll(">\n *<", "><")))))
                .isEqualTo(clean);
    }

    @Test
    void readsReorderedElements() throws IOException {
        Map<String, String> saved = changed(text -> text.replaceAll("( *<\\w+NAME>.*\n)( *<DDLANGUAGE>.*\n)", "$2$1"));

        assertThat(saved).isNotEqualTo(clean);
        assertThat(AbapGit.rewrite(AbapGit.tree(saved))).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void readsUtf16(String charset) throws IOException {
        Map<String, Bytes> saved = new TreeMap<>();
        clean.forEach((path, text) ->
                saved.put(path, Bytes.of(("\uFEFF" + text.replace("\uFEFF", "")).getBytes(Charset.forName(charset)))));

        assertThat(AbapGit.rewrite(new MemoryTree(saved))).isEqualTo(clean);
    }

    @Test
    void readsADeclaredLegacyEncoding() throws IOException {
        assertThat(AbapGit.rewrite(withHelpInLatin1("iso-8859-1"))).isEqualTo(clean);
    }

    @Test
    void refusesAnUndeclaredOne() {
        assertThatThrownBy(() -> AbapGit.rewrite(withHelpInLatin1("utf-8")))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("Save it as UTF-8");
    }

    @Test
    void readsUpperCaseNamesInAnyLocale() throws IOException {
        Map<String, String> saved = new TreeMap<>();
        clean.forEach((path, text) ->
                saved.put(path.startsWith("src/") ? "src/" + path.substring(4).toUpperCase(Locale.ROOT) : path, text));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(AbapGit.rewrite(AbapGit.tree(saved))).isEqualTo(clean);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void passesOverBackupsAndLookAlikes() throws IOException {
        Map<String, String> saved = new TreeMap<>(clean);
        Stream.of(
                        HELP + "~",
                        HELP + ".bak",
                        HELP + ".orig",
                        "src/.DS_Store",
                        "src/._zshelves.shlp.xml",
                        "src/main.view.xml",
                        "src/notes.dtel.json")
                .forEach(path -> saved.put(path, "<View/>"));

        assertThat(AbapGit.read(saved)).isEqualTo(AbapGit.read(clean));
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/", ""})
    void doesWithoutTheDescriptorAndSaysSo(String folder) throws IOException {
        Map<String, String> saved = new TreeMap<>();
        clean.forEach((path, text) -> saved.put(path.replace("src/", folder), text));
        saved.remove(Descriptor.FILE);
        TestHost host = AbapGit.host();

        assertThat(host.read(AbapGit.tree(saved), "ZLIB").objects()).isEqualTo(AbapGit.read(clean));
        assertThat(host.diagnostics())
                .singleElement()
                .satisfies(note -> assertThat(note.message()).contains("There is no .abapgit.xml"));
    }

    @ParameterizedTest
    @CsvSource({"REPORT zdesk.,''", "PROGRAM zdesk.,modulePool", "DATA count TYPE i.,include"})
    void assumesMetadataForABareSourceAndWritesNoneBack(String source, String programType) throws IOException {
        Map<String, String> files = AbapGit.files("src/zdesk.prog.abap", source + "\n");
        TestHost host = AbapGit.host();
        AbapObject program = host.read(AbapGit.tree(files), "ZLIB").objects().get(0);

        assertThat(program.description()).isEqualTo("ZDESK");
        assertThat(program.properties().text("generalInformation.programType")).isEqualTo(programType);
        assertThat(host.diagnostics())
                .anyMatch(
                        note -> note.code().equals(Codes.ASSUMED) && note.name().equals("ZDESK"));
        assertThat(AbapGit.rewrite(AbapGit.tree(files))).isEqualTo(files);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            src/zshelves.shlp.xml | <<<<<<< ours;a;=======;b;>>>>>>> theirs              | Resolve the conflict
            src/zshelves.shlp.xml | version https://git-lfs.github.com/spec/v1;size 1    | git lfs pull
            src/zlogo.w3mi.xml    | version https://git-lfs.github.com/spec/v1;size 1    | git lfs pull
            src/zshelves.shlp.xml | <!DOCTYPE a [<!ENTITY b "c">]><abapGit>&b</abapGit>  | DOCTYPE
            src/zshelves.shlp.xml | <other/>                                             | not <abapGit>
            src/ZSHELVES.SHLP.XML | <abapGit/>                                           | Delete one of the two
            src/zshelf.tabl.json  | {"formatVersion": "1"}                               | both as XML and as JSON
            .abapgit.xml          | <other/>                                             | not abapGit's descriptor
            """)
    void refusesWhatIsAmbiguous(String path, String lines, String remedy) {
        Map<String, String> saved = new TreeMap<>(clean);
        saved.put(path, lines.replace(';', '\n'));

        assertThatThrownBy(() -> AbapGit.read(saved))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void namesSeveralRepositoriesInOneFolder() {
        Map<String, String> saved = new TreeMap<>();
        clean.forEach((path, text) -> saved.putAll(Map.of("one/" + path, text, "two/" + path, text)));

        assertThatThrownBy(() -> AbapGit.read(saved))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("one/, two/. Name one of these folders");
    }

    private Map<String, String> changed(UnaryOperator<String> change) {
        Map<String, String> saved = new TreeMap<>(clean);
        saved.replaceAll((path, text) -> change.apply(text));
        return saved;
    }

    private MemoryTree withHelpInLatin1(String declared) {
        Map<String, Bytes> saved = new TreeMap<>(AbapGit.tree(clean).files());
        String text = Objects.requireNonNull(clean.get(HELP)).substring(1).replace("utf-8", declared);
        saved.put(HELP, Bytes.of(text.getBytes(StandardCharsets.ISO_8859_1)));
        return new MemoryTree(saved);
    }

    @Test
    void takesAnEnvelopeWithoutValuesForMissingMetadata() throws IOException {
        String envelope = AbapGit.xml("PROG", "").replaceAll(" *</?asx:values>\n", "");
        Map<String, String> files =
                AbapGit.files("src/zdesk.prog.abap", "REPORT zdesk.\n", "src/zdesk.prog.xml", envelope);

        for (Map<String, String> version : List.of(files, AbapGit.rewrite(AbapGit.tree(files)))) {
            AbapObject program =
                    AbapGit.host().read(AbapGit.tree(version), "ZLIB").objects().get(0);
            assertThat(program.description()).isEqualTo("ZDESK");
        }
    }
}
