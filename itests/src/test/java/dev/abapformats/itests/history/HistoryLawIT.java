package dev.abapformats.itests.history;

import static dev.abapformats.itests.PlainJava.OPERATIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.History;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each commit of a converted history has the files of a direct conversion, however the run was broken up. */
class HistoryLawIT {

    private static final int COMMITS = Integer.getInteger("history.commits", 6);
    static final long SEED = Long.getLong("history.seed", 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"abapgit, gcts", "gcts, abapgit", "aff, abapgit"})
    void holdsForRandomEdits(String from, String to) throws IOException {
        try (Story story = new Story(folder.resolve("source"))) {
            List<String> commits = editAtRandom(story, from, new Random(SEED));
            Source source = Source.of(story.clone.folder());
            History whole = OPERATIONS.convertHistory(source, Target.folder(to, folder.resolve("whole")), List.of());

            Law law = new Law(story.clone, Story.at(folder.resolve("whole")), folder);
            assertThat(judge(law, commits, whole.rootPackage(), to)).isEqualTo(commits.size());
            law.target().git("fsck", "--strict");
            assertThat(law.target().git("status", "--porcelain")).isEmpty();

            Target parts = Target.folder(to, folder.resolve("parts"));
            assertThatThrownBy(() ->
                            OPERATIONS.monitoredBy(stoppingAfter(COMMITS / 2)).convertHistory(source, parts, List.of()))
                    .isInstanceOf(CancellationException.class);
            History rest = OPERATIONS.convertHistory(source, parts.update(), List.of());
            assertThat(rest.converted()).isEqualTo(commits.size() - COMMITS / 2);
            assertThat(rest.commits()).isEqualTo(whole.commits());
        }
    }

    /** A table's files in abapGit say what kind of thing each field's type is, which only that type's object tells. */
    @Test
    void holdsForAnObjectWhoseFilesDependOnAnother() throws IOException {
        try (Story story = new Story(folder.resolve("source"))) {
            Map<String, Bytes> all = Story.example("aff");
            Map<String, Bytes> fewer = new TreeMap<>(all);
            fewer.keySet().removeIf(path -> path.matches(".*\\.(dtel|doma|intf)\\..*"));
            String first = story.commit("main", fewer);
            String second = story.commit("main", all, first);
            String third = story.commit("main", fewer, second);
            History result = OPERATIONS.convertHistory(
                    Source.of(story.clone.folder()), Target.folder("gcts", folder.resolve("target")), List.of());

            Law law = new Law(story.clone, Story.at(folder.resolve("target")), folder);
            assertThat(judge(law, List.of(first, second, third), result.rootPackage(), "gcts"))
                    .isEqualTo(3);
            assertThat(law.target().git("diff", "--name-only", "--diff-filter=M", "main~2", "main~1", "objects"))
                    .as("objects that changed although their own files did not")
                    .isNotEmpty();
        }
    }

    /** Fails for a commit that breaks the law, and counts those that need none of its exceptions. */
    static int judge(Law law, List<String> commits, String root, String format) throws IOException {
        Map<String, String> ids = law.map();
        int equal = 0;
        for (String old : commits) {
            law.assertSameCommit(old, ids);
            Map<String, String> files = law.filesOf(ids.get(old));
            Law.Direct direct;
            try {
                direct = law.direct(old, source -> source.withRootPackage(root), out -> Target.folder(format, out));
            } catch (FormatException e) {
                assertThat(e.diagnostic().code())
                        .as(old + ": " + e.getMessage())
                        .isEqualTo(Codes.UNKNOWN_FORMAT);
                assertThat(files).isEqualTo(new Law(law.source(), law.source(), law.scratch()).filesOf(old));
                System.out.println(old + " holds no repository, and keeps its files.");
                continue;
            }
            if (direct.result().count(Outcome.Status.FAILED) > 0 && !files.equals(direct.files())) {
                assertThat(files).as(old).containsAllEntriesOf(direct.files());
                files.keySet().removeAll(direct.files().keySet());
                System.out.println(old + " has a broken object, and keeps " + files.keySet());
            } else {
                assertThat(files).as(old).isEqualTo(direct.files());
                equal++;
            }
        }
        return equal;
    }

    /** Each commit starts from an earlier one, and some merge others. Objects go, come back and change. */
    private static List<String> editAtRandom(Story story, String format, Random random) throws IOException {
        Map<String, Bytes> example = Story.example(format);
        List<ObjectEntry> objects = OPERATIONS.list(Source.of(new MemoryTree(example))).objects().stream()
                .filter(entry -> !entry.key().type().equals("DEVC"))
                .toList();
        List<String> commits = new ArrayList<>(List.of(story.commit("b0", example)));
        List<Map<String, Bytes>> states = new ArrayList<>(List.of(example));
        for (int i = 1; i < COMMITS; i++) {
            int parent = i - 1 - random.nextInt(Math.min(i, 3));
            Map<String, Bytes> files = new TreeMap<>(states.get(parent));
            for (int edit = 0; edit < 4; edit++) {
                List<String> paths = objects.get(random.nextInt(objects.size())).files();
                boolean goes = files.containsKey(paths.getFirst()) && random.nextBoolean();
                for (String path : paths) {
                    String text = example.get(path)
                            .decode(StandardCharsets.ISO_8859_1)
                            .replace("Book", "Bk" + i % 10 + "x");
                    files.compute(path, (_, _) -> goes ? null : Bytes.of(text.getBytes(StandardCharsets.ISO_8859_1)));
                }
            }
            files.put(random.nextBoolean() ? "README.md" : "tools/run.sh", Bytes.utf8("Version " + i));
            String[] parents = Stream.concat(
                            Stream.of(parent),
                            random.ints(random.nextInt(3), 0, i).boxed())
                    .distinct()
                    .map(commits::get)
                    .toArray(String[]::new);
            commits.add(story.commit(i == COMMITS - 1 ? "main" : "b" + i, files, parents));
            states.add(files);
        }
        return commits;
    }

    static Monitor stoppingAfter(int commits) {
        AtomicBoolean isDue = new AtomicBoolean();
        return new Monitor() {
            @Override
            public void progress(String task, int done, int total) {
                isDue.set(task.equals("Converting commits") && done >= commits);
            }

            @Override
            public boolean isCancelled() {
                return isDue.get();
            }
        };
    }
}
