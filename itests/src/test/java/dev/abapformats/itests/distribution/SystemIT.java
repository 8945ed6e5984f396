package dev.abapformats.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.benchmark.SlowSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The distribution with a system as its source. The ADT bundle's own tests have the details. */
class SystemIT {
    private static final String VARIABLE = "ABAP_FORMATS_ADT_PASSWORD";
    private static final Path SCRIPT = Path.of("/usr/bin/script");

    @TempDir
    Path work;

    @Test
    void aPackageIsPulledAndCompared() throws IOException {
        try (SlowSystem system = new SlowSystem(4, 0)) {
            Cli cli = Cli.in(work).with(VARIABLE, SlowSystem.PASSWORD);
            Run.Result pulled = cli.run(
                            "convert", system.address(), "repo", "--format", "abapgit", "--report", "report.json")
                    .expect(0);
            assertThat(pulled.out()).contains("5 objects from adt", "not encrypted");
            assertThat(pulled.out() + pulled.err() + Files.readString(work.resolve("report.json")))
                    .doesNotContain(SlowSystem.PASSWORD);

            cli.run("diff", "repo", system.address()).expect(0);
            assertThat(cli.with(VARIABLE, "wrong")
                            .run("list", system.address())
                            .expect(2)
                            .err())
                    .contains("401");
        }
    }

    @Test
    void theShellAsksForThePasswordAndRemembersNone() throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux") && Files.isExecutable(SCRIPT));
        Cli cli = Cli.in(work);
        try (SlowSystem system = new SlowSystem(4, 0);
                Run shell = cli.with("PROGRAM", cli.script())
                        .with("SHELL", "/bin/sh")
                        .with("TERM", "xterm")
                        .with("XDG_STATE_HOME", work)
                        .with(VARIABLE, "")
                        .with("ABAP_FORMATS_ADT_TOKEN", "")
                        .withScript(SCRIPT)
                        .start(
                                "--quiet",
                                "--return",
                                "--command",
                                "stty cols 200 rows 40; exec \"$PROGRAM\" shell",
                                "/dev/null")) {
            shell.awaitOut("abap> ").press("list " + system.address().replace("@", ":typed-by-mistake@") + "\r");
            shell.awaitOut("must hold no password").awaitOut("abap> ").press("list '" + system.address() + "'\r");
            shell.awaitOut("Password of ALICE")
                    .press(SlowSystem.PASSWORD + "\r")
                    .awaitOut("5 objects");
            assertThat(shell.awaitOut("abap> ").press("\004").awaitExit().out()).doesNotContain(SlowSystem.PASSWORD);
            assertThat(work.resolve("abap-formats/history"))
                    .content()
                    .contains(system.address())
                    .doesNotContain("typed-by-mistake", SlowSystem.PASSWORD);
        }
    }
}
