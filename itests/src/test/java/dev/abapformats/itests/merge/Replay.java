package dev.abapformats.itests.merge;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.engine.Engine;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replays the merges of an abapGit repository's history, and compares the results with what was committed. Only the
 * objects that both parents changed count. See docs/evidence/merge.md.
 */
public final class Replay {
    private static final Operations OPERATIONS = Engine.load();
    private static final Pattern OBJECT = Pattern.compile("(?:.*/)?(?!package\\.)([^./]+\\.[a-z0-9]{4})\\.[^/]+");

    private final Path repository;
    private final Map<String, String> environment = new HashMap<>();
    private final Map<String, Integer> counts = new TreeMap<>();

    private Replay(Path repository, Path scratch) throws IOException {
        this.repository = repository;
        // Git's trial merges write objects, which stay out of the repository this way.
        environment.put(
                "GIT_ALTERNATE_OBJECT_DIRECTORIES",
                lines("rev-parse", "--path-format=absolute", "--git-path", "objects")
                        .get(0));
        environment.put("GIT_OBJECT_DIRECTORY", scratch.toString());
    }

    /**
     * A scratch folder, the repository, and how many merges to take, newest first: of those that git stops at, and of
     * the others.
     */
    public static void main(String[] arguments) throws IOException {
        Replay replay = new Replay(Path.of(arguments[1]).toAbsolutePath(), Path.of(arguments[0]));
        replay.run(Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3]));
        replay.counts.forEach((result, count) -> System.out.printf("%4d  %s%n", count, result));
    }

    private void run(int withConflict, int without) throws IOException {
        int[] wanted = {without, withConflict};
        Set<String> seen = new HashSet<>();
        for (String line : lines("rev-list", "--all", "--min-parents=2", "--max-parents=2", "--parents")) {
            String[] commits = line.split(" ");
            List<String> bases = lines("merge-base", "--all", commits[1], commits[2]);
            if (wanted[0] + wanted[1] == 0) {
                return;
            }
            if (bases.size() != 1 || List.of(commits).contains(bases.get(0)) || !seen.add(commits[1] + commits[2])) {
                continue;
            }
            Set<String> objects = objectsIn(lines("diff-tree", "-r", "--name-only", bases.get(0), commits[1]));
            objects.retainAll(objectsIn(lines("diff-tree", "-r", "--name-only", bases.get(0), commits[2])));
            if (objects.isEmpty()) {
                continue;
            }
            List<String> alone =
                    lines("merge-tree", "--write-tree", "--name-only", "--no-messages", commits[1], commits[2]);
            int stops = objectsIn(alone).isEmpty() ? 0 : 1;
            if (!alone.isEmpty()
                    && wanted[stops] > 0
                    && !OPERATIONS
                            .list(source(filesAt(commits[0], objects)))
                            .objects()
                            .isEmpty()) {
                wanted[stops]--;
                String result = (stops == 1 ? "git stops, " : "git merges, ") + replay(commits, bases.get(0), objects);
                System.out.println(commits[0].substring(0, 9) + " " + result);
                counts.merge(result.lines().findFirst().orElseThrow(), 1, Integer::sum);
            }
        }
    }

    /** The result in a line, and then its details. */
    private String replay(String[] commits, String base, Set<String> objects) throws IOException {
        Merge merge = OPERATIONS.merge(
                source(filesAt(base, objects)),
                source(filesAt(commits[2], objects)),
                Target.memory("abapgit", filesAt(commits[1], objects)).force(),
                Preference.NONE);
        if (!merge.isComplete()) {
            return withDetails(
                    merge.conflicts().isEmpty() ? "we cannot read a version" : "we stop",
                    Stream.concat(
                            merge.conflicts().stream()
                                    .map(found -> found.key() + " " + found.path() + ": " + found.message()),
                            merge.update().diagnostics().stream()
                                    .filter(finding -> finding.severity() == Severity.ERROR)
                                    .map(error -> error.file() + ": " + error.message())));
        }
        MemoryTree committed = filesAt(commits[0], objects);
        if (merge.update().files().equals(committed)) {
            return "we merge to the bytes that were committed";
        }
        Diff diff = OPERATIONS.diff(source(merge.update().files()), source(committed));
        if (diff.objects().isEmpty() && !diff.hasErrors()) {
            return "we merge to what was committed, but for layout";
        }
        return withDetails(
                "we merge to something else",
                Stream.concat(
                        diff.diagnostics().stream().map(error -> error.file() + ": " + error.message()),
                        diff.objects().stream()
                                .flatMap(object -> Stream.concat(
                                        Stream.of(object.key() + " " + object.status()),
                                        object.changes().stream()
                                                .map(change -> change.path() + " "
                                                        + change.before().orElse(null) + " "
                                                        + change.after().orElse(null) + "\n" + change.patch())))));
    }

    private static String withDetails(String result, Stream<String> details) {
        return result + "\n"
                + details.collect(Collectors.joining("\n")).indent(4).stripTrailing();
    }

    private MemoryTree filesAt(String commit, Set<String> objects) throws IOException {
        return OPERATIONS.files(
                Source.of(Path.of(repository + "@" + commit)),
                path -> FileTree.nameOf(path).equals(".abapgit.xml") || objects.contains(objectOf(path)));
    }

    private static Source source(MemoryTree files) {
        return Source.of(files).withFormat("abapgit").withRootPackage("Z");
    }

    private static Set<String> objectsIn(List<String> paths) {
        return paths.stream()
                .map(Replay::objectOf)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String objectOf(String path) {
        Matcher name = OBJECT.matcher(path);
        return name.matches()
                        && OPERATIONS
                                .registry()
                                .requireFormatPlugin("abapgit")
                                .parseFilename(FileTree.nameOf(path))
                                .isPresent()
                        && path.matches(".*\\.(abap|xml|json|po|as\\w+)")
                ? name.group(1)
                : "";
    }

    private List<String> lines(String... arguments) throws IOException {
        ProcessBuilder git = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(repository.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        git.environment().putAll(environment);
        try (BufferedReader out = git.start().inputReader(StandardCharsets.UTF_8)) {
            return out.lines().toList();
        }
    }
}
