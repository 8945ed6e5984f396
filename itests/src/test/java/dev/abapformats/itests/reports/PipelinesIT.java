package dev.abapformats.itests.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Action's steps as a runner would, and the GitLab job of {@code docs/guides/ci.md}, on a local pull request. */
@DisabledOnOs(OS.WINDOWS)
class PipelinesIT {
    private static final String BASE = "main$(id)`id`";
    private static final String FOLDER = "my abap;x";

    /** Stands in for GitHub's client: it notes its arguments, and knows the comments that the test has noted. */
    private static final String GH = """
            #!/bin/sh
            echo "$*" >>"$RUNNER_TEMP/gh.log"
            case $* in *--paginate*) cat "$RUNNER_TEMP/comments" ;; *) for last; do :; done; cp "${last#body=@}" "$RUNNER_TEMP/comment" ;; esac
            """;

    /** Stands in for a build, whose result the tests have at hand. */
    private static final String MVN = """
            #!/bin/sh
            echo "$*" >>"$RUNNER_TEMP/mvn.log"
            mkdir -p runtime/launcher/target/abap-formats/bin && cd runtime/launcher/target/abap-formats/bin
            echo 'exec "$BUILT/bin/abap-formats" "$@"' >abap-formats && chmod +x abap-formats
            """;

    @TempDir
    Path work;

    private Path temp;
    private Path action;
    private Cli shell;

    /** The topic changes a program and a description. Since it began, the base has removed a message class. */
    @BeforeEach
    void openAPullRequest() throws IOException {
        temp = Files.createDirectory(work.resolve("temp"));
        action = work.resolve("action");
        Path tools = Files.createDirectory(work.resolve("tools"));
        shell = Cli.in(work)
                .withScript(Path.of("bash"))
                .with("PATH", tools + ":" + System.getenv("PATH"))
                .with("GIT_CONFIG_GLOBAL", "/dev/null")
                .with("BUILT", Checkout.DISTRIBUTION)
                .with("FOLDER", FOLDER)
                .with("MARKUP", Edited.MARKUP)
                .with("RUNNER_TEMP", temp)
                .with("GITHUB_ACTION_PATH", action)
                .with("GITHUB_WORKSPACE", work.resolve("workspace"))
                .with("GITHUB_OUTPUT", temp.resolve("output"))
                .with("GITHUB_PATH", temp.resolve("path"))
                .with("GITHUB_STEP_SUMMARY", temp.resolve("summary"))
                .with("GITHUB_REPOSITORY", "team/library")
                .with("GITHUB_REF", "refs/pull/7/merge")
                .with("GITHUB_BASE_REF", BASE)
                .with("INPUT_PATH", FOLDER);
        assumeTrue(shell.run("-c", "command -v git").status() == 0, "git is not installed");
        Files.writeString(tools.resolve("gh"), GH);
        Files.writeString(tools.resolve("mvn"), MVN);
        Folders.copy(
                Checkout.ROOT.resolve("action"), Files.createDirectory(action).resolve("action"));
        Edited.copy(Files.createDirectory(work.resolve("origin")).resolve(FOLDER));
        bash("""
                chmod +x tools/*; echo 1 >action/pom.xml; : >temp/comments
                cd "origin"; git init -q -b "$GITHUB_BASE_REF"; git config user.name Test; git config user.email test@example.org
                git add -A; git commit -qm base; git branch topic
                git rm -q "$FOLDER/src/zlib.msag.xml"; git commit -qm later
                git checkout -q topic; cd "$FOLDER/src"
                echo "* $MARKUP" >>zlib_overdue.prog.abap
                sed -i.old 's/List overdue loans/Overdue/' zlib_overdue.tran.xml
                git commit -qam topic; cd ../../..
                git clone -q --depth 1 --branch topic "file://$PWD/origin" workspace
                """).expect(0);
    }

    @Test
    void theActionReviewsAShallowCheckoutFromTheMergeBase() throws IOException {
        shell = shell.with("INPUT_COMMENT", "true").with("INPUT_IGNORE", "header.description\n\n");

        assertThat(runSteps().expect(0).out()).isEmpty();

        assertThat(temp.resolve("summary"))
                .content()
                .contains(
                        "Validation: No findings",
                        "Review: 1 object differs",
                        "+* " + Edited.MARKUP,
                        "--ignore left out 1 difference")
                .doesNotContain("MSAG");
        assertThat(Path.of(output("html"))).content().contains("ZLIB_OVERDUE");
        assertThat(Path.of(output("sarif"))).content().contains("\"version\": \"2.1.0\"");
        assertThat(temp.resolve("gh.log")).content().contains("POST repos/team/library/issues/7/comments");
        assertThat(temp.resolve("comment"))
                .content()
                .startsWith("<!-- abap-formats ")
                .contains("No findings", "1 object differs");
    }

    @Test
    void aFaultFailsTheActionAfterItHasRewrittenItsComment() throws IOException {
        bash("rm \"workspace/$FOLDER/src/zlib_overdue.prog.abap\"; echo 42 >temp/comments")
                .expect(0);
        shell = shell.with("INPUT_COMMENT", "true");

        assertThat(runSteps().expect(1).out())
                .startsWith("::error file=" + FOLDER + "/src/zlib_overdue.prog.xml,line=1,");
        assertThat(temp.resolve("gh.log"))
                .content()
                .contains("PATCH repos/team/library/issues/comments/42")
                .doesNotContain("POST");
    }

    @Test
    void aMessageCannotCommandTheRunner() throws IOException {
        shell = shell.with("INPUT_PATH", "##[error]absent");

        assertThat(runSteps().expect(2).err())
                .matches("::stop-commands::(\\w{32})\n.*##\\[error]absent does not exist.*\n::\\1::\n");
    }

    @Test
    void theDistributionIsBuiltOnlyIfTheCacheLacksIt() throws IOException {
        bash("for run in 1 2; do bash action/action/setup locate; bash action/action/setup install; done")
                .expect(0);
        bash("echo 2 >action/pom.xml; bash action/action/setup locate").expect(0);

        assertThat(Files.readAllLines(temp.resolve("mvn.log"))).hasSize(1);
        List<String> keys = Files.readAllLines(temp.resolve("output")).stream()
                .filter(line -> line.startsWith("key="))
                .toList();
        assertThat(keys.get(1)).isEqualTo(keys.get(0)).isNotEqualTo(keys.get(2));
    }

    @Test
    void theGitLabJobLeavesItsReportsAndFailsOnAFault() throws IOException {
        String job = Pattern.compile("(?m)^ +- (abap-formats .*)")
                .matcher(Files.readString(Checkout.ROOT.resolve("docs/guides/ci.md")))
                .results()
                .map(step -> step.group(1))
                .collect(Collectors.joining("\n"));

        bash("""
                cd "origin/$FOLDER"; rm src/zlib_overdue.prog.abap
                export PATH=$BUILT/bin:$PATH CI_MERGE_REQUEST_DIFF_BASE_SHA=$(git rev-parse HEAD~1)
                """ + job).expect(1);

        assertThat(work.resolve("origin").resolve(FOLDER).resolve("review.html"))
                .content()
                .contains("2 objects differ");
        assertThat(work.resolve("origin").resolve(FOLDER).resolve("code-quality.json"))
                .content()
                .contains("missing-source");
    }

    /** The shell steps of {@code action.yml}, with the folders that earlier ones put on the PATH. */
    private Run.Result runSteps() throws IOException {
        List<String> steps = Pattern.compile("(?m)^ +run: (.*)")
                .matcher(Files.readString(Checkout.ROOT.resolve("action.yml")))
                .results()
                .map(step -> step.group(1))
                .toList();
        assertThat(steps).hasSize(3).allMatch(step -> step.startsWith("bash ") && !step.contains("${{"));
        return bash(": >>\"$GITHUB_PATH\"\n" + String.join("\nPATH=$PATH:$(cat \"$GITHUB_PATH\")\n", steps));
    }

    private String output(String name) throws IOException {
        return Files.readAllLines(temp.resolve("output")).stream()
                .filter(line -> line.startsWith(name + "="))
                .findFirst()
                .orElseThrow()
                .substring(name.length() + 1);
    }

    private Run.Result bash(String script) throws IOException {
        return shell.run("-ec", script);
    }
}
