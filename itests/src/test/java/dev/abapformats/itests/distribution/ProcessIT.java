package dev.abapformats.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.TestBundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The process under strain: many at once, odd locales, signals and too little memory. */
class ProcessIT {

    @TempDir
    Path work;

    @TempDir
    Path temporary;

    @TempDir
    Path plugins;

    private Cli cli() {
        return Cli.in(work).withPlugins(plugins).with("JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
    }

    @Test
    void twelveCommandsAtOnceAllSucceedWithAnEmptyCache() throws IOException {
        // Not a temporary folder: the archive is still being made when the test ends.
        Path cache = Files.createTempDirectory(Checkout.ROOT.resolve("itests/target"), "cache");
        Cli cli = cli().with("ABAP_FORMATS_CACHE", cache);
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            runs.add(cli.start("convert", Checkout.EXAMPLE, "out" + i, "--format", "gcts"));
        }

        for (Run run : runs) {
            run.finish().expect(0);
        }

        for (int i = 1; i < 12; i++) {
            assertThat(Folders.read(work.resolve("out" + i)))
                    .isNotEmpty()
                    .isEqualTo(Folders.read(work.resolve("out0")));
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void turkishAndAnotherTimeZoneChangeNothing() throws IOException {
        Cli turkish =
                cli().with("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR").with("TZ", "Pacific/Kiritimati");
        PlainJava.OPERATIONS.convert(Source.of(Checkout.EXAMPLE), Target.folder("gcts", work.resolve("plain")));

        turkish.run("convert", Checkout.EXAMPLE, "turkish", "--format", "gcts").expect(0);

        assertThat(Folders.read(work.resolve("turkish"))).isEqualTo(Folders.read(work.resolve("plain")));
    }

    /** A script makes and checks the names, since this JVM may itself be in a locale that cannot spell them. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void namesOutsideAsciiWorkInThePosixLocale() throws IOException {
        Files.writeString(work.resolve("script"), """
                trap 'rm -rf größe çıktı' EXIT
                cp -R "$2" größe && echo text > größe/Übersicht.md &&
                "$1" convert größe çıktı --format aff && cat çıktı/Übersicht.md && "$1" list ığ
                """);

        Run.Result result = cli().with("LC_ALL", "POSIX")
                .withScript(Path.of("/bin/sh"))
                .run("script", cli().script(), Checkout.EXAMPLE);

        assertThat(result.expect(2).out()).endsWith("text\n");
        assertThat(result.err()).contains("ığ");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesNoTargetAndNoTemporaryFiles(boolean inShell, @TempDir Path gate) throws Exception {
        TestBundle.format("sample").property("gate", gate).writeTo(plugins.resolve("sample.jar"));
        Folders.copy(Checkout.EXAMPLE, work.resolve("source"));
        String command = "convert source target --format sample";

        try (Run run = inShell ? cli().start("shell").type(command) : cli().start((Object[]) command.split(" "))) {
            Folders.await(gate.resolve("reached"));
            assertThat(run.terminate().awaitExit().expect(143).err())
                    .contains("Cancelled.")
                    .doesNotContain("error");
        }

        assertThat(Folders.names(work)).containsExactly("source");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void runningOutOfMemoryIsOneLineWithTheRemedy() throws IOException {
        TestBundle.format("sample").property("fault", "memory").writeTo(plugins.resolve("sample.jar"));

        Run.Result result = cli().run("convert", Checkout.EXAMPLE, "target", "--format", "sample")
                .expect(2);

        assertThat(result.err())
                .startsWith("error: ")
                .contains("memory", "JAVA_OPTS", "-Xmx")
                .hasLineCount(1);
        assertThat(work).isEmptyDirectory();
    }
}
