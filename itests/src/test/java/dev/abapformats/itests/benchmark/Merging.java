package dev.abapformats.itests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Times {@code merge} against {@code diff}. Each side has added an attribute to
 * every tenth class, at the same place.
 *
 * @param ours makes a job of our command line
 */
record Merging(Path work, Generator generator, Function<String, Job> ours, int runs) {
    private static final int EVERY = 10;
    private static final String PLACE = "  PRIVATE SECTION.\n";

    void againstDiff(int objects, boolean everyMix) throws IOException, InterruptedException {
        Path folder = Files.createDirectory(work.resolve("merge"));
        generator.write(folder.resolve("base"), objects);
        fork(folder.resolve("base"), folder.resolve("theirs"), "theirs");
        Map<Path, String> edited = fork(folder.resolve("base"), folder.resolve("ours"), "ours");
        for (String side : List.of("base", "theirs")) {
            ours.apply("convert merge/" + side + " merge/" + side + "-aff --format aff")
                    .seconds();
        }
        List<List<String>> mixes = List.of(
                List.of("base", "theirs-aff", "abapGit, AFF, abapGit"),
                List.of("base-aff", "theirs-aff", "AFF, AFF, abapGit"),
                List.of("base", "theirs", "all abapGit"));
        for (List<String> mix : everyMix ? mixes : mixes.subList(0, 1)) {
            String sides = "merge/" + mix.get(1) + " merge/ours";
            Job merge = ours.apply("merge merge/" + mix.get(0) + " " + sides).with("JAVA_OPTS", "-Xmx256m");
            Job diff = ours.apply("diff " + sides).with("JAVA_OPTS", "-Xmx256m").mayFind();
            Timed mergeAndUndo = () -> {
                double seconds = merge.seconds();
                for (Map.Entry<Path, String> file : edited.entrySet()) {
                    Files.writeString(file.getKey(), file.getValue());
                }
                return seconds;
            };
            String name = String.format(Locale.ROOT, "`merge` of %,d objects in 256 MB: %s", objects, mix.get(2));
            System.out.println(
                    Pairs.of(mergeAndUndo, diff, 0, Math.min(runs, 3)).row(name, "`diff`"));
        }
        Job.delete(folder);
    }

    /** Copies a repository as links, and edits the copy. Returns the edited files. */
    private static Map<Path, String> fork(Path base, Path copy, String side) throws IOException {
        try (Stream<Path> walk = Files.walk(base)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                Path link = copy.resolve(base.relativize(file));
                Files.createDirectories(link.getParent());
                Files.createLink(link, file);
            }
        }
        Map<Path, String> edited = new HashMap<>();
        List<Path> classes = classesIn(copy);
        for (int i = 0; i < classes.size(); i += EVERY) {
            String source = withAttribute(Files.readString(classes.get(i)), side);
            Files.delete(classes.get(i));
            edited.put(Files.writeString(classes.get(i), source), source);
        }
        return edited;
    }

    static List<Path> classesIn(Path repository) throws IOException {
        try (Stream<Path> walk = Files.walk(repository)) {
            return walk.filter(file -> file.toString().endsWith(".clas.abap"))
                    .sorted()
                    .toList();
        }
    }

    static String withAttribute(String source, String name) {
        if (!source.contains(PLACE)) {
            throw new IllegalArgumentException("The example's class has no private section.");
        }
        return source.replace(PLACE, PLACE + "    DATA " + name + " TYPE i.\n");
    }
}
