package dev.abapformats.itests.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the recipes of the guides to validating and installing as they are written there. */
@DisabledOnOs(OS.WINDOWS)
class RecipesIT {
    private static final String PROGRAM = "src/zlib_overdue.prog.abap";

    @TempDir
    Path work;

    private Path repository;

    @BeforeEach
    void copyTheExample() throws IOException {
        repository = Folders.copy(Checkout.EXAMPLE, work.resolve("repository"));
    }

    @Test
    void theHookJudgesWhatIsStaged() throws IOException {
        startHistory();
        Path hook = Files.writeString(repository.resolve(".git/hooks/pre-commit"), recipe("validate.md", "#!/bin/sh"));
        assertThat(hook.toFile().setExecutable(true)).isTrue();

        assertThat(bash("mv " + PROGRAM + " ..; git add -A; mv ../*.abap src; git commit -m broken")
                        .expect(1)
                        .err())
                .contains("[missing-source]");
        bash("echo 'SKIP.' >> " + PROGRAM + "; git add -A; rm " + PROGRAM + "; git commit -m sound")
                .expect(0);
    }

    @Test
    void bashCompletesCommandsOptionsAndValues() throws IOException {
        String script = recipe("install.md", "source <(abap-formats completion bash)")
                        .lines()
                        .findFirst()
                        .orElseThrow() + """

                set +e
                tab() { COMP_WORDS=(abap-formats "$@"); COMP_CWORD=$#; _abap_formats; echo "${COMPREPLY[*]}"; }
                tab val
                tab diff a --st
                tab convert a b --format ''
                tab validate --output = s
                tab aff-schema ge
                tab diff ''
                """;

        assertThat(bash(script).expect(0).out().lines())
                .containsExactly("validate", "--stat", "abapgit adt aff gcts", "sarif", "generate", "");
    }

    private void startHistory() throws IOException {
        assumeTrue(bash("command -v git").status() == 0, "git is not installed");
        bash("""
                git init -q; git config user.name Test; git config user.email test@example.org
                git add -A; git commit -qm base
                """).expect(0);
    }

    private static String recipe(String guide, String start) throws IOException {
        String page = Files.readString(Checkout.ROOT.resolve("docs/guides/" + guide));
        int from = page.indexOf("\n" + start) + 1;
        assertThat(from).as("the recipe that starts with %s", start).isPositive();
        return page.substring(from, page.indexOf("```", from));
    }

    private Run.Result bash(String script) throws IOException {
        return Cli.in(repository)
                .withScript(Path.of("bash"))
                .with("PATH", Checkout.DISTRIBUTION.resolve("bin") + ":" + System.getenv("PATH"))
                .with("GIT_CONFIG_GLOBAL", "/dev/null")
                .run("-ec", script);
    }
}
