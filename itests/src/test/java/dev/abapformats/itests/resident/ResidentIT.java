package dev.abapformats.itests.resident;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.LongRun;
import dev.abapformats.itests.Residence;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.TestBundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What docs/reference/resident.md promises. Each test has several steps, since each must start a resident. */
@EnabledOnOs(OS.LINUX)
@LongRun
class ResidentIT {

    @TempDir
    Path work;

    @TempDir
    Path plugins;

    private Residence residence;
    private Cli cli;

    @BeforeEach
    void open() throws IOException {
        residence = new Residence();
        cli = Cli.in(work).withPlugins(plugins).with(residence.variables());
        TestBundle.probe().writeTo(plugins.resolve("probe.jar"));
        Folders.copy(Checkout.EXAMPLE, work.resolve("source"));
    }

    @AfterEach
    void close() throws IOException {
        residence.close();
    }

    @Test
    void eachCallerHasItsOwnVariablesStreamsAndDirectory() throws IOException {
        assertThat(cli.with("SECRET", "one").run("probe", "variable:SECRET", "own-variable:SECRET", "log:aloud"))
                .isEqualTo(new Run.Result(0, "one\nnull\n", "warning: aloud\n"));
        long resident = process(cli);
        assertThat(cli.run("probe", "variable:SECRET")).isEqualTo(new Run.Result(0, "\n", ""));
        assertThat(Path.of("/proc/" + resident + "/cwd").toRealPath()).startsWith(residence.folder());

        assertThat(script("seq 100000 >in; $A probe copy <in | cmp - in; echo unread | { $A probe; cat; }"))
                .isEqualTo(new Run.Result(0, "unread\n", ""));
        String slips = "$A convert source out --format aff --report r/r.json; $A validate ./out/; $A list sorce;"
                + " $A git-textconv absent; $A list source --report /dev/stdout; $A list source >/dev/full;"
                + " echo $?; cat r/r.json; rm -r out r";
        assertThat(script(slips)).isEqualTo(script("export ABAP_FORMATS_RESIDENT=off; " + slips));

        assertThat(cli.run("resident", "status").expect(0).out()).contains("process " + resident + ".");
        cli.run("resident", "stop").expect(0);
        assertThat(residence.processes()).isEmpty();
        cli.run("resident", "status").expect(1);
    }

    @Test
    void filesGetTheCallersUmask() throws IOException {
        assertThat(script("umask 022; $A probe touch:a; umask 077; $A probe touch:b; stat -c %a a b")
                        .out())
                .isEqualTo("644\n600\n");
    }

    @Test
    void thePromptAndCtrlCAreThoseOfTheCallersTerminal() throws Exception {
        Path terminal = Path.of("/usr/bin/script");
        assumeTrue(Files.isExecutable(terminal));
        // A build that runs in the background hands down an ignored Ctrl-C.
        String command = "exec env --default-signal=INT \"$A\" probe ask touch:reached await:never";
        try (Run run = cli.with("A", cli.script())
                .with("SHELL", "/bin/sh")
                .withScript(terminal)
                .start("-qec", command, "/dev/null")) {
            run.awaitOut("Secret? ").press("sesame\r").awaitOut("6 typed");
            Folders.await(work.resolve("reached"));
            List<ProcessHandle> started = residence.processes();

            assertThat(run.press("\003").awaitExit().expect(130).out())
                    .contains("Cancelled.")
                    .doesNotContain("sesame");
            assertThat(started).extracting(ProcessHandle::pid).containsExactly(process(cli));
        }
    }

    @Test
    void commandsRunSideBySideAndEndWithTheirClientOrTheResident(@TempDir Path gate) throws Exception {
        TestBundle.format("sample").property("gate", gate).writeTo(plugins.resolve("sample.jar"));
        Object[] convert = {"convert", "source", "target", "--format", "sample"};
        long resident = process(cli);

        try (Run _ = cli.start(convert)) {
            Folders.await(gate.resolve("reached"));
            assertThat(cli.run(convert).expect(2).err()).containsIgnoringCase("another run");
            assertThat(process(cli)).isEqualTo(resident);
        }
        eventually(() -> Folders.names(work).equals(List.of("source")));

        try (Run run = cli.start("probe", "touch:once", "await:never")) {
            Folders.await(work.resolve("once"));
            ProcessHandle.of(resident).orElseThrow().destroyForcibly();
            assertThat(run.finish().expect(2).err())
                    .startsWith("error: The resident ended")
                    .hasLineCount(1);
        }
        assertThat(process(cli)).isNotEqualTo(resident);
    }

    @Test
    void aChangedJarCountsFromTheNextCommandAndSparesThoseThatRun() throws Exception {
        try (Run running = cli.start("probe", "touch:reached", "await:go")) {
            Folders.await(work.resolve("reached"));
            Path jar = TestBundle.command("hello").writeTo(plugins.resolve("hello.jar"));
            assertThat(cli.run("hello").out()).contains("1.0.0");
            Files.delete(jar);
            cli.run("hello").expect(2);

            Files.createFile(work.resolve("go"));
            running.finish().expect(0);
        }
        eventually(() -> residence.processes().size() == 1);
    }

    @Test
    void aCommandThatFillsTheMemoryFailsAlone() throws Exception {
        Cli small = cli.with("JAVA_OPTS", "-Xmx96m");
        try (Run other = small.start("probe", "touch:reached", "await:go")) {
            Folders.await(work.resolve("reached"));

            assertThat(small.run("probe", "fill").expect(2).err().lines())
                    .satisfiesExactly(
                            first -> assertThat(first).contains("runs again"),
                            second -> assertThat(second).contains("ran out of memory"));

            Files.createFile(work.resolve("go"));
            other.finish().expect(0);
        }
        eventually(() -> residence.processes().isEmpty());
    }

    @Test
    void aCommandRunsAloneIfTheResidentIsFrozenOrItsFolderIsOpen() throws IOException {
        long resident = process(cli);
        script("kill -STOP " + resident).expect(0);
        assertRunsAlone(cli);
        script("kill -CONT " + resident).expect(0);
        assertThat(process(cli)).isEqualTo(resident);

        Path sockets =
                residence.folder().resolve(Folders.names(residence.folder()).getFirst());
        Files.setPosixFilePermissions(sockets, PosixFilePermissions.fromString("rwxr-xr-x"));
        assertRunsAlone(cli);
        assertThat(cli.run("resident", "status").expect(2).err()).contains("only you can enter");
    }

    @Test
    void itIsOnByDefaultExceptInCiAndEndsWhenIdle() throws Exception {
        Cli usual = cli.with("ABAP_FORMATS_RESIDENT", "").with("JAVA_OPTS", "-Dabapformats.resident.idleSeconds=2");
        assertRunsAlone(usual.with("CI", "true"));
        assertThat(residence.folder()).isEmptyDirectory();

        Run run = usual.with("CI", "").start("probe", "process");
        assertThat(run.finish().expect(0).out()).isNotEqualTo(run.pid() + "\n");
        eventually(() -> residence.processes().isEmpty());
    }

    private static void assertRunsAlone(Cli cli) throws IOException {
        Run run = cli.start("probe", "process");
        assertThat(run.finish()).isEqualTo(new Run.Result(0, run.pid() + "\n", ""));
    }

    private static long process(Cli cli) throws IOException {
        return Long.parseLong(cli.run("probe", "process").expect(0).out().strip());
    }

    /** Runs a line of shell, in which {@code $A} is the program. */
    private Run.Result script(String line) throws IOException {
        return cli.with("A", cli.script()).withScript(Path.of("/bin/sh")).run("-c", line.replace("$A", "\"$A\""));
    }

    private static void eventually(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        while (!condition.call()) {
            assertThat(System.nanoTime() - deadline).as("Waited in vain").isNegative();
            Thread.sleep(20);
        }
    }
}
