package dev.abapformats.itests.merge;

import static dev.abapformats.itests.merge.Edits.addField;
import static dev.abapformats.itests.merge.Edits.addMessage;
import static dev.abapformats.itests.merge.Edits.addMethod;
import static dev.abapformats.itests.merge.Edits.change;
import static dev.abapformats.itests.merge.Edits.code;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.operations.Target;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.PlainJava;
import dev.abapformats.itests.Program;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.merge.Edits.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script of docs/guides/sync.md. */
class SyncIT {
    private static final AbapObject CLASS = Edits.aClass("ZCL_SYNC");
    private static final AbapObject TABLE = Edits.aTable("ZSYNC_TABLE");
    private static final AbapObject MESSAGES = Edits.messages("ZSYNC");
    private static final AbapObject DOMAIN = Edits.aDomain("ZSYNC_STATE");

    @TempDir
    Path temp;

    private String path = "";

    @Test
    void severalRoundsKeepBothSidesInStep() throws IOException {
        Clone.assumeGit();
        try (Program program =
                new Program(temp.resolve("bin"), "distribution".equals(System.getProperty("merge.program")))) {
            path = program.path();
            Team abapgit = new Team("abapgit", List.of(CLASS, TABLE, DOMAIN));
            Team gcts = new Team("gcts", List.of(CLASS, TABLE, MESSAGES));

            sync().expect(0);
            assertBothHave(abapgit, gcts, CLASS, TABLE, MESSAGES, DOMAIN);

            Edit ofAbapgit = addMethod("open", "total = 7.").and(code("total = 1.", "total = 10."));
            Edit ofGcts = addMethod("undo", "total = 8.").and(code("total = 2.", "total = 20."));
            abapgit.push(ofAbapgit.apply(CLASS), addField("FIRST").apply(TABLE));
            gcts.push(ofGcts.apply(CLASS), addField("SECOND").apply(TABLE));
            sync().expect(0);
            AbapObject bothMethods = ofAbapgit.and(ofGcts).apply(CLASS);
            AbapObject bothFields = addField("FIRST").and(addField("SECOND")).apply(TABLE);
            assertBothHave(abapgit, gcts, bothMethods, bothFields, MESSAGES, DOMAIN);

            List<String> heads = List.of(abapgit.head(), gcts.head());
            sync().expect(0);
            assertThat(List.of(abapgit.head(), gcts.head())).as("no echo").isEqualTo(heads);

            // One side takes back what came from the other, and the two disagree on a text.
            abapgit.push(change("messages", 0, "{'text': 'First'}").apply(MESSAGES));
            AbapObject winner = change("messages", 0, "{'text': 'Single'}")
                    .and(addMessage("003", "Three"))
                    .apply(MESSAGES);
            gcts.push(winner, addField("SECOND").apply(TABLE));
            heads = List.of(abapgit.head(), gcts.head());
            assertThat(sync().expect(1).out()).contains("MSAG ZSYNC messages[001].text");
            assertThat(List.of(abapgit.head(), gcts.head())).isEqualTo(heads);
            sync("theirs").expect(0);
            assertBothHave(abapgit, gcts, bothMethods, addField("SECOND").apply(TABLE), winner, DOMAIN);

            // A deletion survives a run whose second push is refused.
            abapgit.clone.git("rm", "--quiet", "src/zsync_state.doma.xml");
            abapgit.push();
            gcts.push(TABLE);
            Path hook = Files.writeString(temp.resolve("gcts.git/hooks/pre-receive"), "#!/bin/sh\nexit 1\n");
            hook.toFile().setExecutable(true);
            sync().expect(1);
            Files.delete(hook);
            sync().expect(0);
            assertBothHave(abapgit, gcts, bothMethods, TABLE, winner);
        }
    }

    private Run.Result sync(String... side) throws IOException {
        String page = Files.readString(Checkout.ROOT.resolve("docs/guides/sync.md"));
        int start = page.indexOf("#!/bin/sh");
        Path script = Files.writeString(temp.resolve("sync.sh"), page.substring(start, page.indexOf("```", start)));
        return Clone.at(temp, path)
                .git()
                .withScript(Path.of("sh"))
                .run(script, "abapgit.git", "gcts.git", String.join("", side));
    }

    private static void assertBothHave(Team one, Team other, AbapObject... objects) throws IOException {
        for (Team team : List.of(one, other)) {
            team.clone.git("pull", "--quiet", "--ff-only", "origin", "main");
            Repo repo = Repo.of(team.format, team.clone.folder());
            assertThat(Repo.of(team.format, List.of(objects)).differences(repo))
                    .as(team.format)
                    .isEmpty();
            assertThat(repo.broken()).isEmpty();
        }
    }

    /** The people who commit to one of the two repositories. */
    private final class Team {
        private final String format;
        private final Clone clone;

        Team(String format, List<AbapObject> objects) throws IOException {
            this.format = format;
            this.clone = Clone.init(temp.resolve(format), path);
            clone.git("init", "--bare", temp.resolve(format + ".git"));
            clone.git("remote", "add", "origin", temp.resolve(format + ".git"));
            Files.createDirectories(temp.resolve(format + ".git/hooks"));
            Repo.of(format, objects).writeTo(clone.folder());
            push();
        }

        void push(AbapObject... changed) throws IOException {
            PlainJava.OPERATIONS.write(
                    List.of(changed), Target.folder(format, clone.folder()).update());
            clone.commit("Edit");
            clone.git("push", "--quiet", "origin", "HEAD:refs/heads/main");
        }

        String head() throws IOException {
            return clone.git("ls-remote", "origin", "refs/heads/main");
        }
    }
}
