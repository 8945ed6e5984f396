package dev.abapformats.commands.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a Windows console | stdout.encoding=cp850 stderr.encoding=cp850 | IBM850 | cp850 | cp850
            output into a file | stdout.encoding=Cp1252 stderr.encoding=cp850 | '' | '' | cp850
            errors into a file | stdout.encoding=cp850 stderr.encoding=Cp1252 | IBM850 | cp850 | ''
            a console with the system's code page | stdout.encoding=Cp1252 | windows-1252 | windows-1252 | ''
            Unix, output into a pipe | abapformats.terminals=02 abapformats.terminal.encoding=KOI8-R | '' | '' | KOI8-R
            """)
    void onlyATerminalGetsItsOwnEncoding(String situation, String given, String console, String out, String err) {
        Properties properties = new Properties();
        for (String pair : ("native.encoding=Cp1252 " + given).split(" ")) {
            properties.setProperty(pair.split("=")[0], pair.split("=")[1]);
        }
        Terminals terminals = new Terminals(properties, console);

        assertThat(List.of(terminals.encodingOf(1), terminals.encodingOf(2)))
                .as(situation)
                .containsExactly(out, err);
    }

    @Test
    void whatAConsoleLacksIsSpelledOutHoweverTheBytesArrive() throws IOException {
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        OutputStream out = Recoding.of(console, "cp850");
        for (byte b : "Größe → 5 € 😀".getBytes(StandardCharsets.UTF_8)) {
            out.write(b);
        }

        assertThat(console.toString(Charset.forName("cp850"))).isEqualTo("Größe -> 5 \\u20ac \\ud83d\\ude00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "UTF-8", "ANSI_X3.4-1968", "cp65001"})
    void utf8PassesAsItIs(String encoding) {
        OutputStream file = new ByteArrayOutputStream();

        assertThat(Recoding.of(file, encoding)).isSameAs(file);
    }
}
