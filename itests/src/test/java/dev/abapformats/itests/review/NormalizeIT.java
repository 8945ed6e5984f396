package dev.abapformats.itests.review;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Normalization;
import dev.abapformats.api.operations.Source;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.PlainJava;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What editors and checkouts do to files is no difference, and {@code normalize} undoes it. */
class NormalizeIT {
    /** A licence is no object's, and every byte of web content is a value. */
    private static final Pattern VERBATIM = Pattern.compile("LICENSE.*|.*\\.(w3mi|smim|wapa)\\.(?!xml$).*");

    @TempDir
    Path work;

    enum Damage {
        CRLF_AND_NO_BOM,
        BOM,
        FINAL_NEWLINE,
        INDENTATION;

        String apply(String file, String text) {
            boolean isMetadata = file.endsWith(".json") || (file.endsWith(".xml") && text.contains("<asx:abap"));
            return switch (this) {
                case CRLF_AND_NO_BOM -> text.replace("\uFEFF", "").replaceAll("\r?\n", "\r\n");
                case BOM -> text.startsWith("\uFEFF") || text.isEmpty() ? text : "\uFEFF" + text;
                case FINAL_NEWLINE -> !isMetadata ? text : text.endsWith("\n") ? text.stripTrailing() : text + "\n";
                case INDENTATION -> isMetadata ? text.replaceAll("(?m)^ +(?=[<\"])", "\t") : text;
            };
        }
    }

    static Stream<Object[]> cases() {
        return Stream.of("abapgit", "aff", "gcts")
                .flatMap(format -> Stream.of(Damage.values()).map(damage -> new Object[] {format, damage}));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void restoresTheOriginalBytes(String format, Damage damage) throws IOException {
        assertRestored(PlainJava.sample(format, work.resolve("original")), damage);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abapgit", "gcts"})
    void restoresWhatSystemsWrote(String format) throws IOException {
        assertRestored(PlainJava.conformance("dictionary-twin/" + format), Damage.CRLF_AND_NO_BOM);
    }

    @Test
    void leavesABrokenObjectAndOtherFilesAlone() throws IOException {
        Path folder = PlainJava.sample("abapgit", work.resolve("repository"));
        Files.writeString(folder.resolve("README.md"), "Mine\r\n");
        Files.writeString(folder.resolve("src/zlib_overdue.prog.xml"), "<abapGit>\r\n");
        Map<String, Bytes> before = Folders.read(folder);

        Normalization result = OPERATIONS.normalize(Source.of(folder));

        assertThat(result.diagnostics()).extracting(Diagnostic::file).containsExactly("src/zlib_overdue.prog.xml");
        assertThat(result.hasErrors()).isTrue();
        assertThat(Folders.read(folder)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/zform.ssfo.xml", "src/data/zlib_isbn.para.xml"})
    void keepsTheControlCharactersOfAnyObject(String path) throws IOException {
        Path folder = PlainJava.sample("abapgit", work.resolve("repository"));
        String form =
                Files.readString(folder.resolve("src/data/zlib_isbn.para.xml")).replace("at hand", "at\017hand");
        Path file = Files.writeString(folder.resolve(path), form.replace("\n", "\r\n"));

        OPERATIONS.normalize(Source.of(folder));

        assertThat(Files.readString(file)).isEqualTo(form);
    }

    private void assertRestored(Path original, Damage damage) throws IOException {
        Path copy = Folders.copy(original, work.resolve("copy"));
        List<String> damaged = new ArrayList<>();
        for (String file : Folders.read(copy).keySet()) {
            String text = Files.readString(copy.resolve(file));
            if (!VERBATIM.matcher(file).matches() && !damage.apply(file, text).equals(text)) {
                Files.writeString(copy.resolve(file), damage.apply(file, text));
                damaged.add(file);
            }
        }
        Map<String, Bytes> before = Folders.read(copy);
        Diff diff = OPERATIONS.diff(Source.of(original), Source.of(copy));
        assertThat(diff.objects()).isEmpty();
        assertThat(diff.diagnostics()).isEmpty();

        assertThat(OPERATIONS.checkLayout(Source.of(copy)).files())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(damaged);
        assertThat(Folders.read(copy)).isEqualTo(before);

        assertThat(OPERATIONS.normalize(Source.of(copy)).diagnostics()).isEmpty();
        assertThat(Folders.read(copy)).containsExactlyInAnyOrderEntriesOf(Folders.read(original));
    }
}
