package dev.abapformats.toolkit.aff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextEntriesTest {
    @Test
    void splitsAPathAtTheEqualsSignBehindIt() {
        TextEntries file = TextEntries.parse("f", "# note\n$.a[?(@.name=='X')].text= a=b \n$.header.text==c\n");

        assertThat(file.entries())
                .extracting(TextEntry::key, TextEntry::value, TextEntry::line)
                .containsExactly(tuple("$.a[?(@.name=='X')].text", " a=b ", 2), tuple("$.header.text", "=c", 3));
        assertThat(file.comments()).containsExactly("# note");
    }

    @Test
    void attachesAnnotationsToTheNextText() {
        TextEntries file = TextEntries.parse("f", "@DDICReference\nP_DAY   =.\n\nP_DIR=C:\\new\\table");

        assertThat(file.entries())
                .containsExactly(
                        new TextEntry("P_DAY", ".", Map.of("DDICReference", ""), 2),
                        new TextEntry("P_DIR", "C:\\new\\table", Map.of(), 4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a\n002=b", "\r", "\\u0041", "=", "@A", "#1", "!", " a ", "\uD800", "\0", "x')].y=z", "'\\", ""})
    void keepsAnyTextAText(String text) {
        String path = "$.items" + TextPath.filter(Struct.EMPTY.with("name", text), List.of("name")) + ".text";
        String plain = new TextEntry(text, text, Map.of(), 0).toPiece(8, false).text();
        String keyed = new TextEntry(path, text, Map.of(), 0).toPiece(0, false).text();

        List<TextEntry> read = TextEntries.parse("f", TextFiles.read("f", Bytes.utf8(plain + keyed)))
                .entries();

        assertThat(read)
                .extracting(TextEntry::key, TextEntry::value)
                .containsExactly(tuple(text, text), tuple(path, text));
        assertThat(TextPath.parse(path).orElseThrow().steps().get(0).filter()).isEqualTo(Map.of("name", text));
    }

    @ParameterizedTest
    @CsvSource({"'a=1\nno text', malformed, 2", "'a=1\n\na=2', ambiguous, 3", "'a=1\n@MaxLength:3', malformed, 2"})
    void namesTheLineOfAFault(String text, String code, int line) {
        Diagnostic fault = catchThrowableOfType(FormatException.class, () -> TextEntries.parse("f", text))
                .diagnostic();

        assertThat(fault)
                .extracting(Diagnostic::code, Diagnostic::file, Diagnostic::line)
                .containsExactly(code, "f", line);
    }
}
