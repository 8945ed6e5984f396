package dev.abapformats.toolkit.text;

import static dev.abapformats.toolkit.text.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @Test
    void writesBackWhatItRead() {
        String text = """
                {
                  "z.y": [
                    10.0,
                    -12345678901234567890,
                    0.00000001,
                    true,
                    null
                  ],
                  "a": {},
                  "": [],
                  "text": "é/<\\"\\\\\\n\\u0001\\uD83D"
                }
                """;
        assertThat(JsonText.pretty(Json.parse("f", text))).isEqualTo(text);
        assertThat(JsonText.compact(Json.parse("f", "{ \"a\" : [ 1, {} ] }"))).isEqualTo("{\"a\":[1,{}]}");
    }

    @Test
    void anyTextSurvivesTheFile() {
        Random random = new Random(4);
        String alphabet = "a\"\\/\n\r\t\0\u007f\u2028\uFEFF\uFFFD\uD83D\uDE00";
        for (int run = 0; run < 1000; run++) {
            StringBuilder text = new StringBuilder();
            random.ints(6, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
            Struct value = Struct.EMPTY.with("text", text.toString());
            assertThat(Json.parse("f", Bytes.utf8(JsonText.pretty(value)))).isEqualTo(value);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
                    ~~              | 1 | is empty
                    {;"a": 1,;}     | 3 | Not valid JSON
                    {;"a": [        | 2 | end-of-input
                    {};{}           | 2 | more text
                    ;// note        | 2 | comment
                    [0x1F]          | 1 | hexadecimal
                    [\036]          | 1 | Illegal character
                    [NaN]           | 1 | NaN
                    [;1e999999999]  | 2 | out of range
                    """)
    void namesTheLineAndTheCause(String text, int line, String cause) {
        assertRefused(() -> Json.parse("f", text.replace(';', '\n')), Codes.MALFORMED, line, cause);
        assertThatThrownBy(() -> Json.parse("f", text)).message().doesNotContain("Feature", "Source:", "`");
    }

    @Test
    void anEndlessNumberIsRefusedInOurOwnWords() {
        assertRefused(() -> Json.parse("f", "[\n" + "1".repeat(5000) + "]"), Codes.MALFORMED, 2, "length");
        assertThatThrownBy(() -> Json.parse("f", "1".repeat(5000))).message().doesNotContain("StreamRead");
    }

    @Test
    void refusesARepeatedKey() {
        assertRefused(() -> Json.parse("f", "{\"a\": 1,\n\"a\": 1}"), Codes.AMBIGUOUS, 2, "\"a\" occurs twice");
    }

    @Test
    void nestingIsLimitedAndTheLimitCanBeRaised() {
        String deep = "[".repeat(201) + "]".repeat(201);
        assertThat(Json.parse("f", deep.substring(1, 401))).isInstanceOf(ValueList.class);
        assertRefused(() -> Json.parse("f", deep), Codes.LIMIT_EXCEEDED, 1, "-Dabapformats.limit.nesting=N");
        System.setProperty("abapformats.limit.nesting", "201");
        try {
            assertThat(JsonText.compact(Json.parse("f", deep))).isEqualTo(deep);
        } finally {
            System.clearProperty("abapformats.limit.nesting");
        }
    }
}
