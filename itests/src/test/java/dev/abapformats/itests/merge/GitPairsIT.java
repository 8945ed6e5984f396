package dev.abapformats.itests.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Every pair of edits in real git: alone, and after git-setup in a merge and in a rebase. */
class GitPairsIT {
    private enum Result {
        MERGED,
        CONFLICT,
        WRONG
    }

    @TempDir
    Path temp;

    @BeforeAll
    static void needsGit() {
        Clone.assumeGit();
    }

    @ParameterizedTest
    @FieldSource("dev.abapformats.itests.merge.Repo#FORMATS")
    void gitMergesWhatFitsAndStopsAtWhatDoesNot(String format) throws IOException {
        Scene scene = Scene.of(format, Pair.ALL);
        try (Program program =
                new Program(temp.resolve("bin"), "distribution".equals(System.getProperty("merge.program")))) {
            Clone clone = Clone.init(temp.resolve("a clone"), program.path())
                    .fork(scene.base(), scene.ours(), scene.theirs());
            clone.attempt("merge", "theirs").expect(1);
            List<Result> alone = results(clone, scene);
            clone.git("merge", "--abort");

            Program.run(clone.folder(), "git-setup").expect(0);
            clone.attempt("merge", "theirs").expect(1);
            List<Result> merged = results(clone, scene);
            for (String path : clone.unmerged()) {
                // Where one side deleted a file, git stops by itself and has nothing to mark.
                assertThat(clone.read(path))
                        .as(path)
                        .containsPattern(
                                path.contains("METH CLOSE") ? "total = 0" : "(?s)<<<<<<< HEAD\n.*=======\n.*>>>>>>> ");
            }
            clone.git("merge", "--abort");
            clone.attempt("rebase", "ours", "theirs").expect(1);
            List<Result> rebased = results(clone, scene);

            List<String> table = new ArrayList<>(List.of("Edits | Git alone | Merge | Rebase"));
            for (int i = 0; i < Pair.ALL.size(); i++) {
                Pair pair = Pair.ALL.get(i);
                table.add(pair.title() + " | " + alone.get(i) + " | " + merged.get(i) + " | " + rebased.get(i));
                assertThat(List.of(merged.get(i), rebased.get(i)))
                        .as(pair.title())
                        .containsOnly(expected(format, pair));
            }
            Files.write(Checkout.ROOT.resolve("itests/target/pairs-" + format + ".txt"), table);
            assertThat(alone).filteredOn(Result.MERGED::equals).hasSizeLessThan(Pair.ALL.size() / 3);
        }
    }

    /** AFF's two new modules share no file, so git calls no driver, and both keep the same include number. */
    private static Result expected(String format, Pair pair) {
        if (format.equals("aff") && pair.title().equals("two function modules added")) {
            return Result.WRONG;
        }
        return pair.conflict().isPresent() ? Result.CONFLICT : Result.MERGED;
    }

    private static List<Result> results(Clone clone, Scene scene) throws IOException {
        Repo repo = Repo.of(scene.base().format(), clone.folder());
        String unmerged = String.join("\n", clone.unmerged()).toUpperCase(Locale.ROOT);
        List<ObjectKey> wrong = new ArrayList<>(scene.merged().differences(repo));
        wrong.addAll(repo.broken());
        return Pair.ALL.stream()
                .map(pair -> unmerged.contains(pair.key().name())
                        ? Result.CONFLICT
                        : (pair.conflict().isPresent() || wrong.contains(pair.key())) ? Result.WRONG : Result.MERGED)
                .toList();
    }
}
