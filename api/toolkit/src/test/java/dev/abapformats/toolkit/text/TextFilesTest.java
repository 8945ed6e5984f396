package dev.abapformats.toolkit.text;

import static dev.abapformats.toolkit.text.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.Bytes;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void followsTheByteOrderMark(String charset) {
        assertThat(TextFiles.read("f", encode("\uFEFFä 😀 \uFFFD\r\nb", charset)))
                .isEqualTo("ä 😀 \uFFFD\nb");
        assertThat(TextFiles.read("f", encode("\uFEFF", charset))).isEmpty();
    }

    @Test
    void neverGuessesAnEncoding() {
        assertRefused(
                () -> TextFiles.read("f", encode("a\nb\nä", "ISO-8859-1")), Codes.AMBIGUOUS, 3, "not valid UTF-8");
        assertRefused(() -> TextFiles.read("f", encode("ab", "UTF-16LE")), Codes.AMBIGUOUS, 1, "byte-order mark");
        assertRefused(() -> TextFiles.read("f", encode("ab", "UTF-16BE")), Codes.AMBIGUOUS, 1, "byte-order mark");
        assertRefused(() -> TextFiles.read("f", Bytes.of(new byte[] {-1, -2, 'a'})), Codes.AMBIGUOUS, 1, "UTF-16LE");
    }

    @Test
    void refusesStandInsForContent() {
        Bytes pointer = Bytes.utf8("version https://git-lfs.github.com/spec/v1\noid sha256:0\n");
        assertRefused(() -> TextFiles.read("f", pointer), Codes.AMBIGUOUS, 1, "git lfs pull");
        String conflict = "<<<<<<< HEAD\r\na\r\n=======\r\nb\r\n>>>>>>> other\r\n";
        assertRefused(() -> TextFiles.read("f", Bytes.utf8(conflict)), Codes.AMBIGUOUS, 1, "merge conflict");
        assertRefused(() -> TextFiles.read("f", Bytes.utf8("\n" + conflict)), Codes.AMBIGUOUS, 2, "merge conflict");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "* <<<<<<< a\n* =======\n* >>>>>>> b\n", "Title\n=======\n", "a\rb"})
    void leavesOrdinaryTextAlone(String text) {
        assertThat(TextFiles.read("f", Bytes.utf8(text))).isEqualTo(text);
    }

    @Test
    void convertsLineEnds() {
        assertThat(TextFiles.withLf("a\r\nb\r\r\nc\r\r\r\r\nd\re\r")).isEqualTo("a\nb\nc\nd\re\r");
        assertThat(TextFiles.withCrLf("a\r\nb\n")).isEqualTo("a\r\nb\r\n");
        assertThat(TextFiles.startsWithCrLf("\na\r\n")).isFalse();
        assertThat(TextFiles.withFinalNewline("")).isEmpty();
        assertThat(TextFiles.withFinalNewline("a")).isEqualTo("a\n");
    }

    private static Bytes encode(String text, String charset) {
        return Bytes.of(text.getBytes(Charset.forName(charset)));
    }
}
