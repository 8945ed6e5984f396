package dev.abapformats.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.TestBundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The program on a pseudo-terminal, which util-linux's {@code script} provides. */
@EnabledOnOs(OS.LINUX)
class TerminalIT {

    private static final Path SCRIPT = Path.of("/usr/bin/script");
    private static final String CTRL_C = "\003";
    private static final String CTRL_D = "\004";
    private static final long LONGER_THAN_THE_BAR_WAITS = 1_000;

    @TempDir
    Path work;

    @TempDir
    Path plugins;

    @TempDir
    Path gate;

    @BeforeEach
    void aFormatThatWaitsAtAGate() throws IOException {
        assumeTrue(Files.isExecutable(SCRIPT));
        TestBundle.format("sample").property("gate", gate).writeTo(plugins.resolve("sample.jar"));
        Folders.copy(Checkout.EXAMPLE, work.resolve("source"));
    }

    @Test
    void theShellCompletesRemembersAndOutlivesCtrlC(@TempDir Path state) throws Exception {
        try (Run shell = onTerminal("shell", state)) {
            shell.awaitOut("abap> ").press("conv\tsou\t target --form\tsam\t\r");
            Folders.await(gate.resolve("reached"));
            shell.press(CTRL_C).awaitOut("Cancelled.").awaitOut("abap> ");
            assertThat(Folders.names(work)).containsExactly("source");

            Files.delete(plugins.resolve("sample.jar"));
            shell.awaitOut("Removed format sample (sample.jar).");
            shell.press("\020\r").awaitOut("Format plugin \"sample\" is not registered.");
            shell.awaitOut("abap> ").press(CTRL_D).awaitExit().expect(0);
        }
        assertThat(state.resolve("abap-formats/history")).content().contains("convert source/ target --format sample");
    }

    @Test
    void aLongRunShowsABarAndWipesIt() throws Exception {
        try (Run run = onTerminal("convert source target --format sample", gate)) {
            Folders.await(gate.resolve("reached"));
            Thread.sleep(LONGER_THAN_THE_BAR_WAITS);
            Files.createFile(gate.resolve("open"));

            assertThat(run.awaitExit().expect(0).out())
                    .containsPattern("Converting \\[#*-+] \\d+/\\d+")
                    .containsPattern("\r\033\\[K[^\r]*Converted");
        }
    }

    @Test
    void ctrlCLeavesNothing() throws Exception {
        try (Run run = onTerminal("convert source target --format sample", gate)) {
            Folders.await(gate.resolve("reached"));

            assertThat(run.press(CTRL_C).awaitExit().expect(130).out()).contains("Cancelled.");
        }
        assertThat(Folders.names(work)).containsExactly("source");
    }

    /** A build in the background hands down an ignored Ctrl-C, which {@code env} can undo and a shell cannot. */
    private Run onTerminal(String arguments, Path state) throws IOException {
        Cli cli = Cli.in(work).withPlugins(plugins);
        String command = "stty cols 120 rows 40; exec env --default-signal=INT \"$PROGRAM\" " + arguments;
        return cli.with("PROGRAM", cli.script())
                .with("SHELL", "/bin/sh")
                .with("TERM", "xterm")
                .with("XDG_STATE_HOME", state)
                .withScript(SCRIPT)
                .start("--quiet", "--return", "--command", command, "/dev/null");
    }
}
