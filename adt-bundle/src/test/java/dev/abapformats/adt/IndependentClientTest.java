package dev.abapformats.adt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** The test system is not merely our own idea of ADT. docs/evidence/adt.md says how to run this. */
class IndependentClientTest extends SystemFixture {
    @Test
    void abapAdtApiAcceptsTheTestSystem() throws Exception {
        assertThat(run("client.cjs", system)).isEqualToNormalizingNewlines("""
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

    @Test
    void abapAdtApiWritesToTheStandIn() throws Exception {
        try (StandIn standIn = new StandIn()) {
            standIn.addPackage("ZLIB");
            assertThat(run("writer.cjs", standIn)).isEqualToNormalizingNewlines("""
                    transports X TSTK900001
                    no request: 400 ExceptionParameterNotFound
                    twice: 500 ExceptionResourceAlreadyExists
                    false start=3,2 ZHELLO
                    locked: 403 ExceptionResourceNoAccess
                    true "REPORT zhello.\\r\\nWRITE 1."
                    Hello9
                    no include: 500 ExceptionResourceSaveFailure
                    true 5
                    shell false
                    true true
                    false true []
                    dropped: 423 ExceptionResourceInvalidLockHandle
                    deleted: 404 Exception
                    """);
            assertThat(standIn.locks).isEmpty();
        }
    }

    private String run(String file, TestSystem server) throws Exception {
        String folder = System.getProperty("abap-adt-api", "");
        assumeTrue(!folder.isEmpty(), "-Dabap-adt-api names no folder that has the npm package.");
        Path script =
                Path.of(Objects.requireNonNull(getClass().getResource(file)).toURI());
        ProcessBuilder node = new ProcessBuilder(
                "node",
                script.toString(),
                "http://" + server.authority(),
                TestSystem.USER,
                TestSystem.PASSWORD,
                StandIn.REQUEST);
        node.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("proxy"));
        node.environment().put("NODE_PATH", Path.of(folder, "node_modules").toString());
        try (InputStream out = node.redirectErrorStream(true).start().getInputStream()) {
            return new String(out.readAllBytes(), UTF_8);
        }
    }
}
