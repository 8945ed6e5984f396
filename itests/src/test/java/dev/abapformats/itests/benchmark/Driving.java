package dev.abapformats.itests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times git when it calls one build or another.
 *
 * @param ours the program, without arguments
 */
record Driving(Path work, Generator generator, Job ours, Job other, int runs) {
    private static final int UNTIL_WARM = 10;
    private static final int VERSIONS = 10;

    /** One class is changed on both sides, so git calls the driver once. */
    void merge(int objects) throws IOException, InterruptedException {
        Path source = Merging.classesIn(newClone(objects)).getFirst();
        String base = Files.readString(source);
        git("checkout -b theirs").seconds();
        Files.writeString(source, Merging.withAttribute(base, "theirs"));
        commit();
        git("checkout ours").seconds();
        Files.writeString(source, Merging.withAttribute(base, "ours"));
        commit();
        compare(
                String.format(Locale.ROOT, "a later `git merge` of one file among %,d objects", objects),
                "merge --no-commit theirs",
                UNTIL_WARM);
    }

    /** Git asks for the properties of each version, since its cache is off. */
    void blame() throws IOException, InterruptedException {
        Path source = Merging.classesIn(newClone(100)).getFirst();
        Path file = source.resolveSibling(source.getFileName().toString().replace(".abap", ".xml"));
        for (int version = 1; version < VERSIONS; version++) {
            Files.writeString(file, Files.readString(file).replaceFirst("<DESCRIPT>", "$0" + version));
            commit();
        }
        compare(
                "a later `git blame` of an XML file with " + VERSIONS + " versions, uncached",
                "-c diff.abap-formats.cachetextconv=false blame -- "
                        + work.resolve("clone").relativize(file),
                1);
    }

    private void compare(String title, String line, int unmeasured) throws IOException, InterruptedException {
        for (int run = 0; run < unmeasured; run++) {
            after(ours, line).seconds();
        }
        System.out.println(
                Pairs.of(after(ours, line), after(other, line), 0, runs).row(title, Benchmark.OTHER));
        Job.delete(work.resolve("clone"));
    }

    private Timed after(Job program, String line) {
        return () -> {
            program.and("git-setup", "clone").seconds();
            double seconds = git(line, program.environment()).seconds();
            git("reset --hard --quiet").seconds();
            return seconds;
        };
    }

    private Path newClone(int objects) throws IOException, InterruptedException {
        Path clone = work.resolve("clone");
        generator.write(clone, objects);
        git("init --initial-branch=ours").seconds();
        commit();
        return clone;
    }

    private void commit() throws IOException, InterruptedException {
        git("add --all").seconds();
        git("commit --quiet --message edit").seconds();
    }

    private Job git(String line) {
        return git(line, Map.of());
    }

    private Job git(String line, Map<String, String> variables) {
        String settings = "git -C clone -c user.name=benchmark -c user.email=benchmark@example.com -c gc.auto=0 ";
        return new Job(work, List.of((settings + line).split(" ")), variables, 0);
    }
}
