package dev.abapformats.itests.windows;

import static dev.abapformats.itests.windows.Wine.spell;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The start scripts for Windows, under Wine, in folders whose names cmd.exe likes to misread. */
class ScriptsIT {
    private static final String AWKWARD = "R&D (x86) [Köln]";

    @TempDir
    private static Path folder;

    private static Wine wine;
    private static Path home;
    private static Path java;

    @BeforeAll
    static void install() throws IOException, InterruptedException {
        wine = new Wine(folder);
        Path awkward = Files.createDirectory(folder.resolve(AWKWARD));
        home = Folders.copy(Checkout.DISTRIBUTION, awkward.resolve("abap formats"));
        java = wine.installJava(awkward.resolve("jdk 17"));
    }

    @AfterAll
    static void stop() throws IOException {
        if (wine != null) {
            wine.close();
        }
    }

    @Test
    void argumentsArriveAsTypedAndTheStatusComesBack() throws Exception {
        Wine.Result result = run(
                "convert \"%A%\" C:\\out --name Z* --package $TMP \"wow!\" repo@HEAD~1",
                "A", "C:\\" + AWKWARD + "\\my repo", "STAND_IN_STATUS", "3");

        assertThat(result.status()).as(result.printed()).isEqualTo(3);
        assertThat(result.calls()).hasSize(1);
        assertThat(result.calls().get(0))
                .startsWith(spell(java.resolve("bin/java.exe")))
                .contains("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
                .endsWith(
                        "-jar",
                        spell(home.resolve("bin/lib/abap-formats-launcher.jar")),
                        "convert",
                        "C:\\" + AWKWARD + "\\my repo",
                        "C:\\out",
                        "--name",
                        "Z*",
                        "--package",
                        "$TMP",
                        "wow!",
                        "repo@HEAD~1");
    }

    @Test
    void javaOptsComeLastAndMayChooseTheCollector() throws Exception {
        Wine.Result result = run("shell", "JAVA_OPTS", "-XX:+UseG1GC \"-Djava.io.tmpdir=C:\\a & b\"");

        assertThat(result.calls().get(0))
                .containsSequence("-XX:+UseG1GC", "-Djava.io.tmpdir=C:\\a & b", "-jar")
                .doesNotContain("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
    }

    @Test
    void javaIsFoundOnThePathAndInAQuotedHome() throws Exception {
        String program = spell(java.resolve("bin/java.exe"));

        assertThat(run("help", "JAVA_HOME", "", "WINEPATH", spell(java.resolve("bin")))
                        .calls()
                        .get(0))
                .startsWith(program);
        assertThat(run("help", "JAVA_HOME", '"' + spell(java) + '"').calls().get(0))
                .startsWith(program);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "C:\\no (such) & place"})
    void withoutJavaItSaysSo(String javaHome) throws Exception {
        Wine.Result result = run("help", "JAVA_HOME", javaHome);

        assertThat(result.printed().strip())
                .isEqualTo("error: No Java was found. Install Java 25 or later, or point JAVA_HOME at it.");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void theArchiveIsMadeOnRequestAndServesOnlyItsOwnJars() throws Exception {
        Path cache = folder.resolve(AWKWARD).resolve("asked");
        Wine.Result made = run("--warm-up", "ABAP_FORMATS_CACHE", spell(cache));

        assertThat(made.status()).as(made.printed()).isZero();
        assertThat(made.printed()).isEmpty();
        assertThat(made.calls())
                .singleElement()
                .satisfies(call -> assertThat(call).endsWith("shell"));
        assertThat(Folders.names(cache)).hasSize(2).endsWith("lock");
        String archive = "-XX:SharedArchiveFile="
                + spell(cache.resolve(Folders.names(cache).get(0)));
        assertThat(run("help", "ABAP_FORMATS_CACHE", spell(cache)).calls().get(0))
                .contains(archive);

        Files.write(home.resolve("bundles/abap-formats-engine.jar"), new byte[1], StandardOpenOption.APPEND);
        assertThat(run("help", "ABAP_FORMATS_CACHE", spell(cache)).calls())
                .allSatisfy(call -> assertThat(call).doesNotContain(archive));
        // That run has the next archive made in the background.
        for (int waited = 0; archivesIn(cache) < 2 || Folders.names(cache).size() > 3; waited++) {
            assertThat(waited).as("%s", Folders.names(cache)).isLessThan(6000);
            Thread.sleep(10);
        }
    }

    @Test
    void aCheckoutBuildsWhenItsSourcesHaveChanged() throws Exception {
        Path checkout = folder.resolve(AWKWARD).resolve("checkout");
        Path source = Files.createDirectories(checkout.resolve("api/contract/src/main/java"))
                .resolve("A.java");
        for (Path file : List.of(
                source,
                checkout.resolve("pom.xml"),
                checkout.resolve("bnd.bnd"),
                checkout.resolve("api/contract/pom.xml"))) {
            Files.writeString(file, "one");
        }
        Folders.copy(home.resolve("bin"), checkout.resolve("runtime/launcher/target/abap-formats/bin"));
        Path script = Files.copy(Checkout.ROOT.resolve("abap-formats.cmd"), checkout.resolve("abap-formats.cmd"));
        Path maven = Files.createDirectory(folder.resolve("maven"));
        Files.writeString(maven.resolve("mvn.cmd"), "@echo Maven ran\r\n@exit /b %MAVEN_STATUS%\r\n");
        Map<String, String> variables = variables("SCRIPT", spell(script), "STAND_IN_STATUS", "1");
        String line = "\"%SCRIPT%\" list \"a & b\"";

        assertThat(wine.run(line, variables).printed()).contains("needs Maven");
        variables.putAll(Map.of("WINEPATH", spell(maven), "MAVEN_STATUS", "1"));
        assertThat(wine.run(line, variables)).returns(2, Wine.Result::status).returns(List.of(), Wine.Result::calls);
        variables.put("MAVEN_STATUS", "0");
        assertThat(wine.run(line, variables).printed()).contains("Maven ran");
        Wine.Result fresh = wine.run(line, variables);
        assertThat(fresh).returns("", Wine.Result::printed).returns(1, Wine.Result::status);
        assertThat(fresh.calls().get(0)).endsWith("list", "a & b");
        Files.writeString(source, "two");
        Files.setLastModifiedTime(source, FileTime.from(Instant.parse("2020-02-03T04:05:00Z")));
        assertThat(wine.run(line, variables).printed()).contains("Maven ran");
    }

    private static long archivesIn(Path cache) throws IOException {
        return Folders.names(cache).stream()
                .filter(name -> name.endsWith(".jsa"))
                .count();
    }

    private static Wine.Result run(String arguments, String... more) throws IOException, InterruptedException {
        return wine.run("\"%SCRIPT%\" " + arguments, variables(more));
    }

    /** @param more names and values; an empty value unsets */
    private static Map<String, String> variables(String... more) {
        Map<String, String> variables = new HashMap<>(Map.of(
                "SCRIPT",
                spell(home.resolve("bin/abap-formats.cmd")),
                "JAVA_HOME",
                spell(java),
                "ABAP_FORMATS_CACHE",
                "off"));
        for (int i = 0; i < more.length; i += 2) {
            variables.put(more[i], more[i + 1]);
        }
        variables.values().removeIf(String::isEmpty);
        return variables;
    }
}
