package dev.abapformats.commands.output.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonStreamTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void valuesAreIndentedToTheirDepth() throws IOException {
        JsonStream.indented(out)
                .object()
                .member("none", List.<String>of(), Text::new)
                .openList("runs")
                .object()
                .member("items", List.of("b"), JsonStreamTest::item)
                .finish();

        assertThat(out.toString(UTF_8)).isEqualTo("""
                {
                  "none": [],
                  "runs": [
                    {
                      "items": [
                        {
                          "a": "b"
                        }
                      ]
                    }
                  ]
                }
                """);
    }

    @Test
    void anItemKeepsToItsLineAndCannotActOnATerminal() throws IOException {
        JsonStream.linePerItem(out)
                .list(List.of("ä\n", "\033\u009b\ud83d"), JsonStreamTest::item)
                .finish();

        assertThat(out.toString(UTF_8)).isEqualTo("[\n  {\"a\":\"ä\\n\"},\n  {\"a\":\"\\u001B\\u009b\\uD83D\"}\n]\n");
    }

    private static Value item(String text) {
        return Struct.EMPTY.with("a", text);
    }
}
