package dev.abapformats.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.runtime.threadio.ThreadIOImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a command gets from Gogo itself. */
class WindowsPathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            false | C:\\work\\repo out                | C:\\work\\repo,out
            false | C:\\new\\tab\\u0041 D:\\          | C:\\new\\tab\\u0041,D:\\
            false | "C:\\My Repos (old)\\a\\" b       | C:\\My Repos (old)\\a\\,b
            false | --report=..\\r.json .\\src@HEAD~1 | --report=..\\r.json,.\\src@HEAD~1
            false | \\\\server\\share\\repo           | \\\\server\\share\\repo
            false | 'C:\\$TMP\\a' C:\\\\work\\\\repo  | C:\\$TMP\\a,C:\\work\\repo
            false | my\\ repo \\$TMP                  | my repo,$TMP
            true  | work\\repo\\src my\\ repo \\$TMP  | work\\repo\\src,my repo,$TMP
            """)
    void aPathArrivesAsTyped(boolean isWindows, String typed, String expected) throws Exception {
        List<String> received = new ArrayList<>();
        CommandProcessorImpl gogo = new CommandProcessorImpl(new ThreadIOImpl());
        try (CommandSession session = gogo.createSession(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream())) {
            session.put("take", (Function) (current, words) ->
                    received.addAll(words.stream().map(String::valueOf).toList()));
            session.execute(WindowsPaths.protect("take " + typed, isWindows));
        } finally {
            gogo.stop();
        }

        assertThat(received).containsExactly(expected.split(","));
    }
}
