package dev.abapformats.itests.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Program;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.merge.Clone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the script of the scheduled workflow in {@code docs/guides/ci.md}, each time in fresh clones. */
class SyncWorkflowIT extends SyncedPair {
    @Test
    void aPushThatReachesOnlyOneSideLosesAndRevertsNothing() throws IOException {
        for (Team team : List.of(abapgit, gcts)) {
            team.git("clone", "--bare", ".", origin(team));
            team.git("remote", "add", "origin", origin(team));
        }
        try (Program program = new Program(temp.resolve("bin"), false)) {
            job(program).expect(0);

            abapgit.replace("<DD01V>", "<DD01V>\n    <ZZOWN>mine</ZZOWN>").commit("Add what gCTS has no place for");
            gcts.replace("ZMSAG_1#1=0", "ZMSAG_1#1=1").commit("Edit the message");
            editBoth();
            Path hook = Files.writeString(
                    Files.createDirectories(origin(gcts).resolve("hooks")).resolve("pre-receive"),
                    "#!/bin/sh\n[ -z \"$GITHUB_STEP_SUMMARY\" ]\n");
            hook.toFile().setExecutable(true);
            job(program).expect(1);
            Files.delete(hook);
            assertThat(abapgit.text()).contains("ZMSAG_1#1=1");
            assertThat(gcts.text()).contains("ZPROG_1#1=0");

            gcts.replace("ZMSAG_1#1=1", "ZMSAG_1#1=0").commit("Take back what the other side has got");
            job(program).expect(0);
            assertBothHave("ZPROG_1#1=1", "ZDOMA_1#1=1", "ZMSAG_1#1=0");
            assertThat(abapgit.text()).contains("<ZZOWN>mine</ZZOWN>");
            assertThat(gcts.git("log", "-1", "--format=%s")).isEqualTo("Edit the program");
        }
    }

    private Path origin(Team team) {
        return temp.resolve(team.name() + ".git");
    }

    /** The teams push before the job, and pull after it. */
    private Run.Result job(Program program) throws IOException {
        Path runner = Files.createTempDirectory(temp, "runner");
        for (Team team : List.of(abapgit, gcts)) {
            team.git("push", "origin", "ours");
            team.git("clone", origin(team), runner.resolve(team.name()));
        }
        String page = Files.readString(Checkout.ROOT.resolve("docs/guides/ci.md"));
        int start = page.indexOf("run: |\n", page.indexOf("schedule:")) + "run: |\n".length();
        Run.Result result = Clone.at(runner, program.path())
                .git()
                .withScript(Path.of("bash"))
                .with("GITHUB_STEP_SUMMARY", runner.resolve("summary.md"))
                .run("-e", "-c", page.substring(start, page.indexOf("```", start)));
        for (Team team : List.of(abapgit, gcts)) {
            team.git("pull", "--ff-only", "origin", "ours");
        }
        return result;
    }
}
