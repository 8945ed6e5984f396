package dev.abapformats.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.TestBundle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The distribution's shell, driven through a pipe. */
class ShellIT {

    @TempDir
    Path work;

    @Test
    void formatsAndCommandsComeAndGoWhileItRuns() throws IOException {
        Path plugins = Files.createDirectory(work.resolve("plug-ins, mine"));
        Path jar = TestBundle.format("sample").writeTo(plugins.resolve("sample.jar"));
        Folders.copy(Checkout.EXAMPLE, work.resolve("source"));

        try (Run shell = Cli.in(work).withPlugins(plugins).start("shell")) {
            shell.type("abap:convert source one --format sample; echo first").awaitOut("first\n");

            TestBundle.format("sample").version("2.0.0").writeTo(jar);
            shell.awaitErr("Upgraded format sample from 1.0.0 to 2.0.0 (sample.jar).\n");
            shell.type("abap:convert source two --to sample; echo second").awaitOut("second\n");

            Files.delete(jar);
            shell.awaitErr("Removed format sample (sample.jar).\n");
            Files.writeString(jar, "not a jar");
            shell.awaitErr("Refused sample.jar: It is not a valid jar");

            TestBundle.command("greet").writeTo(jar);
            shell.awaitErr("Added command greet 1.0.0 (sample.jar).\n");
            shell.type("abap:greet 007 1.10 null '$TMP'").awaitOut("Hello from 1.0.0 to [007, 1.10, null, $TMP]\n");
            shell.type("uninstall greet").awaitOut("Removed command greet (sample.jar).\n");
            shell.type("abap:greet").awaitErr("There is no command \"abap:greet\".");

            shell.finish().expect(2);
        }
        assertThat(Folders.read(work.resolve("one")).values())
                .anyMatch(file -> text(file).endsWith(" by 1.0.0"));
        assertThat(Folders.read(work.resolve("two")).values())
                .anyMatch(file -> text(file).endsWith(" by 2.0.0"));
    }

    @Test
    void aScriptPrintsOnlyWhatItsCommandsDoAndPathsFollowCd() throws IOException {
        Folders.copy(Checkout.EXAMPLE, work.resolve("deep/source"));

        Run.Result result = script("""
                # A comment, and then a statement on three lines.
                each [deep] {
                  cd $it
                } > each.txt
                convert source target --format aff > summary.txt 2> notes.txt
                list target --output json | grep '"format"'
                echo größe
                """).expect(0);

        assertThat(result.out()).endsWith("  \"format\": \"aff\",\ngröße\n").doesNotContain(">", "\033");
        assertThat(result.err()).isEmpty();
        assertThat(work.resolve("deep/summary.txt")).isNotEmptyFile();
    }

    @Test
    void felixCommandsStopAndStartAFormat() throws IOException {
        try (Run shell = Cli.in(work).start("shell")) {
            shell.type("lb -s gcts").awaitOut("dev.abapformats.gcts");
            shell.type("scr:list").awaitOut("RegistryComponent");
            shell.type("stop dev.abapformats.gcts; formats gcts").awaitErr("Available formats: abapgit, adt, aff.");
            shell.type("start dev.abapformats.gcts; formats gcts").awaitOut("mapped");
            shell.type("exit 7; echo never").awaitExit().expect(7);
        }
    }

    @Test
    void felixCommandsWriteWhereTheyAreRedirected() throws IOException {
        Run.Result result = script("""
                lb -s gcts > list.txt
                scr:list >> list.txt; lb -s abapgit
                felix:lb -s | grep gcts > piped.txt
                """).expect(0);

        assertThat(work.resolve("list.txt")).content().startsWith("START LEVEL").contains("RegistryComponent");
        assertThat(work.resolve("piped.txt")).content().hasLineCount(1).contains("dev.abapformats.gcts");
        assertThat(result.out()).contains("dev.abapformats.abapgit").doesNotContain("gcts");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void opensNoNetworkPort() throws IOException {
        try (Run shell = Cli.in(work).start("shell")) {
            shell.type("formats").awaitOut("abapgit");
            Path process = Path.of("/proc/" + shell.pid());
            assertThat(process.resolve("cmdline")).content().contains("abap-formats-launcher.jar");
            String local = Files.readString(process.resolve("net/unix"), StandardCharsets.ISO_8859_1);
            for (String descriptor : Folders.names(process.resolve("fd"))) {
                String target = targetOf(process.resolve("fd/" + descriptor));
                if (target.startsWith("socket:")) {
                    // Java keeps one unconnected Unix socket for closing channels.
                    assertThat(local).contains(" " + target.replaceAll("\\D", ""));
                }
            }
            shell.finish().expect(0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cd nowhere", "list nowhere | cat", "echo 'unfinished"})
    void aScriptGoesOnAfterAFailureAndThenFails(String line) throws IOException {
        Run.Result result = script(line.contains("'") ? "echo on\n" + line : line + "\necho on");

        assertThat(result.status()).isIn(1, 2);
        assertThat(result.out()).isEqualTo("on\n");
        assertThat(result.err()).hasLineCount(1);
    }

    private Run.Result script(String lines) throws IOException {
        try (Run shell = Cli.in(work).start("shell")) {
            return shell.type(lines.strip()).finish();
        }
    }

    private static String targetOf(Path descriptor) throws IOException {
        try {
            return Files.readSymbolicLink(descriptor).toString();
        } catch (NoSuchFileException closedSince) {
            return "";
        }
    }

    private static String text(Bytes file) {
        return file.decode(StandardCharsets.UTF_8);
    }
}
