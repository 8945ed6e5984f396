package dev.abapformats.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.Engine;
import dev.abapformats.testkit.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs the site's zip and the example plug-in into an Eclipse, and checks what the probe saw there. */
class UpdateSiteIT {
    private static final Properties SEEN = new Properties();

    private static String printed;

    @BeforeAll
    static void installAndRun(@TempDir Path folder) throws IOException, InterruptedException {
        // Name another folder with a plugins/ to try an older release.
        Path platform = Path.of(System.getProperty("eclipse.platform", Installation.P2.toString()));
        Installation eclipse = new Installation(folder, "headless", platform);
        eclipse.install(
                List.of("abapgit", "aff", "gcts", "schemas", "source"),
                "probe",
                Installation.TARGET.resolve("clients"));

        Path library = folder.resolve("library");
        Engine.load().write(Samples.all(), Target.folder("abapgit", library));
        Path report = folder.resolve("seen.properties");
        printed = eclipse.run(List.of(), "probe.application", library.toString(), report.toString());
        try (InputStream in = Files.newInputStream(report)) {
            SEEN.load(in);
        }
    }

    @Test
    void formatsAreThereUnstartedAndLeaveAndReturn() {
        assertThat(SEEN)
                .containsEntry("formats at first", "[abapgit, aff, gcts]")
                .containsEntry("formats after stop", "[abapgit, aff]")
                .containsEntry(
                        "convert after stop",
                        "Format plugin \"gcts\" is not registered. Available formats: abapgit, aff.")
                .containsEntry("formats after start", "[abapgit, aff, gcts]")
                .containsEntry("events", "[departed gcts, arrived gcts]")
                // gCTS keeps the samples' OTR texts in an object of their own.
                .containsEntry("convert after start", "gcts, " + (Samples.all().size() + 1) + " objects");
    }

    @Test
    void convertsAProjectAndMarksWhatWasLost() {
        assertThat(SEEN.getProperty("converted files")).contains("src/zlib/zcl_lib_desk.clas.json");
        assertThat(SEEN.getProperty("loss markers"))
                .contains("zlib_loans.ttyp.xml:0 warning unsupported-type", "warning lost")
                .doesNotContain("library:0 warning", "omitted");
        assertThat(SEEN)
                .containsEntry("differences", "[]")
                .containsEntry("name in target's .project", "true")
                .containsEntry("progress", "true");
    }

    @Test
    void aMarkerIsOnTheBrokenLineUntilThatIsMended() {
        assertThat(faults("markers when broken")).containsExactly("zcl_lib_desk.clas.json:4 error malformed");
        assertThat(faults("markers when mended")).isEmpty();
    }

    @Test
    void theUseOfAMissingObjectIsMarkedAsANote() {
        assertThat(SEEN.getProperty("markers when mended")).contains("zcl_lib_desk.clas.abap:7 info missing-object");
    }

    /** The markers without the notes on what the samples use and do not hold. */
    private static Stream<String> faults(String key) {
        String markers = SEEN.getProperty(key);
        return Stream.of(markers.substring(1, markers.length() - 1).split(", "))
                .filter(marker -> !marker.endsWith(" info missing-object"));
    }

    @Test
    void validatesAgainstSchemas() {
        assertThat(SEEN.getProperty("schema errors")).contains("zcl_lib_desk.clas.json", "colour");
    }

    @Test
    void anUpdateTouchesOnlyWhatChangedAndKeepsHistory() {
        assertThat(SEEN)
                .containsEntry("touched by a second run", "[]")
                .containsEntry("touched by an export", "[src/zlib/zlib_overdue.prog.abap]")
                .containsEntry("history", "1")
                .hasEntrySatisfying(
                        "touched by a removal",
                        files -> assertThat(files.toString()).matches("\\[(src/zlib/zlib\\.msag\\.[a-z0-9.]+(, )?)+]"));
    }

    @Test
    void writesIntoAnyContainerThatCanTakeTheFormat() {
        assertThat(SEEN)
                .containsEntry("into a fresh clone", "no failure")
                .containsEntry("README of the clone", "#")
                .containsEntry("into a new folder", "true");
        assertThat(SEEN.getProperty("first export")).contains(".abapgit.xml", "src/zhello.prog.abap");
        assertThat(SEEN.getProperty("into another format")).contains("abapgit, not aff");
        assertThat(SEEN.getProperty("into a closed project")).contains("exported", "not open");
    }

    @Test
    void cancellingOrFailingLeavesTheTargetAsItWas() {
        assertThat(SEEN)
                .containsEntry("cancelled", "OperationCanceledException")
                .containsEntry("after cancelling", "[.project]")
                .containsEntry("after failing", "[.project, src, src/zlib_overdue.prog.xml]");
        assertThat(SEEN.getProperty("failed")).contains("/blocked/src");
    }

    @Test
    void staysInsideTheContainers() {
        assertThat(SEEN.getProperty("overlap")).contains("overlap");
        assertThat(SEEN.getProperty("through a linked folder")).contains("linked resource /linked/src is in the way");
        assertThat(SEEN).containsEntry("files outside", "[]");
        assumeTrue(SEEN.containsKey("through a symbolic link"), "This system has no symbolic links");
        assertThat(SEEN.getProperty("through a symbolic link")).contains("leads out of the files of /symbolic");
        assertThat(SEEN.getProperty("from a link into .git")).contains("leads out of the files of /symbolic");
    }

    @Test
    void nothingIsPrintedOrLogged() {
        // Eclipse itself makes a later JDK warn about native and internal API, and announces its SLF4J provider.
        String eclipsesOwn = "\\s*|WARNING: .*|.* org.apache.aries.spifly.BaseActivator log|.*: Registered provider .*";
        assertThat(printed.lines().filter(line -> !line.matches(eclipsesOwn))).isEmpty();
    }
}
