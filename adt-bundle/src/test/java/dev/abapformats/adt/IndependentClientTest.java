package dev.abapformats.adt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** The test system is not merely our own idea of ADT. docs/reference/adt.md says how to run this. */
class IndependentClientTest extends SystemFixture {
    @Test
    void abapAdtApiAcceptsTheTestSystem() throws Exception {
        String folder = System.getProperty("abap-adt-api", "");
        assumeTrue(!folder.isEmpty(), "-Dabap-adt-api names no folder that has the npm package.");
        Path script = Path.of(
                Objects.requireNonNull(getClass().getResource("client.cjs")).toURI());
        ProcessBuilder node = new ProcessBuilder(
                "node", script.toString(), "http://" + system.authority(), TestSystem.USER, TestSystem.PASSWORD);
        node.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("proxy"));
        node.environment().put("NODE_PATH", Path.of(folder, "node_modules").toString());
        try (InputStream out = node.redirectErrorStream(true).start().getInputStream()) {
            assertThat(new String(out.readAllBytes(), UTF_8)).isEqualToNormalizingNewlines("""
                    collections 23
                    ZLIB 13
                    ZLIB_DATA 9
                    ZLIB_FEES 3
                    Front desk definitions,implementations,macros,testclasses,main
                    INTERFACE
                    REPORT
                    FUNCTION
                    CHAR Open,Brought back,Reminded
                    ZLIB_STATE State of the loan
                    404 Resource does not exist.
                    """);
        }
    }
}
