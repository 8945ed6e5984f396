package dev.abapformats.adt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.abapformats.adt.TestSystem.Answer;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Reading;
import dev.abapformats.api.operations.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionTest extends SystemFixture {
    private static final String DOMAIN = "ddic/domains/zlib_state";
    private static final String LISTING = "repository/nodestructure";

    @Test
    void aWrongPasswordIsTriedOnce() {
        environment.put("ABAP_FORMATS_ADT_PASSWORD", "mistyped");
        assertThat(refusal(system.address("package/ZLIB"))).contains("401").doesNotContain("mistyped");
        assertThat(system.calls).hasSize(1);
    }

    @Test
    void aLaterRefusalEndsTheRunAtOnce() {
        system.fail("ddic/ddl/sources/zlib_i_book", 9, new Answer(401, "text/html", "", Map.of()));
        assertThat(refusal(system.address("package/ZLIB") + "&requests=1")).contains("401");
        assertThat(system.paths())
                .endsWith("ddic/ddl/sources/zlib_i_book")
                .containsOnlyOnce("ddic/ddl/sources/zlib_i_book");
    }

    @Test
    void aTokenNeedsNoUser() throws IOException {
        environment.put("ABAP_FORMATS_ADT_TOKEN", TestSystem.TOKEN + "\n");
        assertThat(OPERATIONS
                        .list(fetch(at(system.address("object/DOMA/ZLIB_STATE").replace("ALICE@", ""))))
                        .objects())
                .hasSize(2);
        assertThat(system.calls).allMatch(call -> call.header("Authorization").startsWith("Bearer "));
    }

    @Test
    void aGivenPasswordGoesBeforeTheEnvironment() throws IOException {
        environment.put("ABAP_FORMATS_ADT_PASSWORD", "another");
        Source source = at(system.address("object/DOMA/ZLIB_STATE")).withPassword(TestSystem.PASSWORD);
        assertThat(OPERATIONS.list(fetch(source)).objects()).hasSize(2);
    }

    @Test
    void aStaleTokenIsFetchedAgainOnce() throws IOException {
        system.mischief = call -> {
            if (call.path().equals("packages/zlib")) {
                system.csrfToken = "second";
            }
            return Optional.empty();
        };
        assertThat(OPERATIONS.list(library()).objects()).hasSize(23);
        assertThat(system.paths()).filteredOn("discovery"::equals).hasSize(2);

        system.calls.clear();
        system.fail(LISTING, 9, Answer.error(403, "Stale").with("x-csrf-token", "Required"));
        assertThat(refusal(system.address("package/ZLIB"))).contains("ZLIB cannot be listed", "403");
        assertThat(system.paths()).filteredOn(LISTING::equals).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {429, 502, 503, 0})
    void aBusySystemOrABrokenConnectionIsTriedAgain(int status) throws IOException {
        system.fail(
                DOMAIN,
                3,
                status == 0 ? Answer.HANG_UP : Answer.error(status, "Busy").with("Retry-After", "0"));
        assertThat(failures("")).isEmpty();
    }

    @Test
    void retriesEnd() throws IOException {
        system.fail(DOMAIN, 99, Answer.error(503, "Busy").with("Retry-After", "0"));
        assertThat(failures("")).singleElement().asString().contains("503");
        assertThat(system.paths()).filteredOn(DOMAIN::equals).hasSize(4);
    }

    @Test
    void anAnswerThatStallsCostsOneObject() throws IOException {
        system.mischief = call -> {
            if (call.path().equals(DOMAIN)) {
                await(new CountDownLatch(1));
            }
            return Optional.empty();
        };
        assertThat(failures("&timeout=1")).singleElement().asString().contains("no answer within 1 s");
    }

    @Test
    void anAnswerBeyondTheLimitCostsOneObject() throws IOException {
        system.fail(DOMAIN, 1, Answer.of("application/xml", "x".repeat(200_000)));
        System.setProperty("abapformats.limit.fileSize", "100000");
        try {
            assertThat(failures("")).singleElement().asString().contains("exceeds the limit of 100000");
        } finally {
            System.clearProperty("abapformats.limit.fileSize");
        }
    }

    @Test
    void aLogOnPageIsNoSource() throws IOException {
        system.fail(
                "oo/classes/zcl_lib_desk/source/main",
                1,
                Answer.of("text/html; charset=utf-8", "<html>Please log on</html>"));
        assertThat(deeds(update(library(), "abapgit"))).containsExactly("FAILED CLAS ZCL_LIB_DESK");
    }

    @Test
    void theLogOnFollowsNoRedirect() throws IOException {
        try (TestSystem elsewhere = new TestSystem()) {
            Answer redirect =
                    Answer.error(302, "").with("Location", "http://" + elsewhere.authority() + "/sap/bc/adt/discovery");
            system.fail("discovery", 1, redirect);
            assertThat(refusal(system.address("package/ZLIB"))).contains("Cannot log on", "302");
            system.fail(DOMAIN, 1, redirect);
            assertThat(failures("")).singleElement().asString().contains("Redirects are not followed");
            assertThat(elsewhere.calls).isEmpty();
        }
    }

    @Test
    void anErrorThatRepeatsTheLogOnShowsNoSecret() throws IOException {
        system.fail(
                DOMAIN, 1, Answer.error(400, "Bad header Basic " + TestSystem.BASIC + " for " + TestSystem.PASSWORD));
        assertThat(failures("")).singleElement().asString().endsWith("Bad header Basic *** for ***");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8})
    void soManyRequestsRunAtOnce(int requests) {
        CountDownLatch together = new CountDownLatch(requests);
        system.mischief = call -> {
            if (!call.path().matches("discovery|packages/zlib|" + LISTING)) {
                together.countDown();
                await(together);
            }
            return Optional.empty();
        };
        Source source = at(system.address("package/ZLIB"));
        fetch(requests == 8 ? source : source.withOption("requests", Integer.toString(requests)));
        assertThat(system.mostAtOnce).hasValue(requests);
    }

    @Test
    void aMonitorFollowsAndMayCancel() {
        List<String> steps = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String task, int done, int total) {
                steps.add(task + " " + done + "/" + total);
            }

            @Override
            public boolean isCancelled() {
                return steps.contains("Fetching 2/23");
            }
        };
        assertThatThrownBy(() -> new AdtSources().fetch(at(system.address("package/ZLIB")), monitor))
                .isInstanceOf(CancellationException.class);
        assertThat(steps).startsWith("Logging on 0/1", "Listing 0/1").endsWith("Fetching 2/23");
    }

    @Test
    void aProxyIsUsedButNeverForTheLoopbackAddress() throws IOException {
        try (TestSystem proxy = Library.into(new TestSystem())) {
            environment.put("http_proxy", "http://bob:p%40ss@" + proxy.authority());
            pull("object/DOMA/ZLIB_STATE");
            assertThat(proxy.calls).isEmpty();

            assumeTrue(
                    System.getProperty("jdk.net.hosts.file") != null,
                    "Names must be looked up in src/test/hosts only.");
            fetch(at(system.address("object/DOMA/ZLIB_STATE").replace("127.0.0.1", "sap.example")));
            assertThat(proxy.calls).isNotEmpty().allSatisfy(call -> {
                assertThat(call.uri().getHost()).isEqualTo("sap.example");
                assertThat(call.header("Proxy-Authorization")).isEqualTo("Basic Ym9iOnBAc3M=");
            });
        }
    }

    @Test
    void tlsIsVerifiedAndTakesACompanysCertificate(@TempDir Path folder) throws Exception {
        Path store = folder.resolve("server.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process process = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        "system",
                        "-dname",
                        "CN=system",
                        "-ext",
                        "SAN=ip:127.0.0.1",
                        "-storepass",
                        "changeit",
                        "-keystore",
                        store.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        assertThat(process.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), "changeit".toCharArray());
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, "changeit".toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        HttpsServer https = HttpsServer.create();
        https.setHttpsConfigurator(new HttpsConfigurator(tls));
        try (TestSystem secure = Library.into(new TestSystem(https))) {
            String address = secure.address("package/ZLIB");
            assertThat(refusal(address)).contains("not trusted", "ABAP_FORMATS_ADT_CERTIFICATE");

            Path pem = folder.resolve("company.pem");
            environment.put("ABAP_FORMATS_ADT_CERTIFICATE", pem.toString());
            assertThat(refusal(address)).contains("cannot be read");
            Files.writeString(
                    pem,
                    "-----BEGIN CERTIFICATE-----\n"
                            + Base64.getMimeEncoder()
                                    .encodeToString(
                                            keys.getCertificate("system").getEncoded())
                            + "\n-----END CERTIFICATE-----\n");
            assertThat(refusal(address.replace("127.0.0.1", "localhost"))).contains("for another host");
            assertThat(secure.calls).isEmpty();

            Reading reading = OPERATIONS.read(fetch(at(address)));
            assertThat(reading.objects()).hasSize(23);
            assertThat(messages(reading.diagnostics(), "insecure-connection")).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ALICE@     | ALICE%3Ahunter2@      | no password
            ALICE@     | ''                    | names no user
            client=100 | client=1              | three digits
            client=100 | clinet=100            | client
            client=100 | client=100&hunter2    | takes only
            client=100 | client=100&requests=0 | from 1 to 32
            package/   | pakage/               | package
            package/   | object/CLASS/         | four letters
            package/   | object/TRAN/          | cannot be read over ADT
            """)
    void aSlipInTheAddressSendsNothing(String right, String wrong, String advice) {
        assertThat(refusal(system.address("package/ZLIB").replace(right, wrong)))
                .contains(advice)
                .doesNotContain("hunter2");
        assertThat(system.calls).isEmpty();
    }

    private List<String> failures(String parameters) throws IOException {
        return messages(
                OPERATIONS
                        .read(fetch(at(system.address("package/ZLIB_DATA") + parameters)))
                        .diagnostics(),
                "unreadable");
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await(1, TimeUnit.MINUTES);
        } catch (InterruptedException serverStopped) {
            Thread.currentThread().interrupt();
        }
    }
}
