package dev.abapformats.itests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Prints the table of docs/reference/performance.md. The script {@code itests/benchmark/run} starts it. */
public final class Benchmark {

    private static final int RUNS = Integer.getInteger("runs", 9);
    private static final int SMALL = 5_000;
    private static final int LARGE = 50_000;
    private static final int HUGE = 500_000;
    private static final String HUGE_HEAP = System.getProperty("heap", "768m");
    private static final int UNMEASURED_IN_SHELL = 20;
    private static final String SOURCE = "source";

    private final Path checkout;
    private final Path work;
    private final Path peers;
    private final Path home;

    private Benchmark(Path checkout, Path work, Path peers) {
        this.checkout = checkout;
        this.work = work;
        this.peers = peers;
        home = checkout.resolve("runtime/launcher/target/abap-formats");
    }

    /** The checkout, then {@code generate FOLDER OBJECTS}, or the work folder, abaplint's folder and the parts. */
    public static void main(String[] arguments) throws InterruptedException {
        Path checkout = Path.of(arguments[0]);
        try {
            if (arguments[1].equals("generate")) {
                int written = generator(checkout).write(Path.of(arguments[2]), Integer.parseInt(arguments[3]));
                System.err.println("Wrote " + written + " objects.");
            } else {
                new Benchmark(checkout, Path.of(arguments[1]), Path.of(arguments[2]))
                        .run(List.of(arguments[3].split(",")));
            }
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("error: " + e);
            System.exit(2);
        }
    }

    private void run(List<String> parts) throws IOException, InterruptedException {
        System.out.println("Java " + Runtime.version() + ", " + System.getProperty("os.name") + ", "
                + Runtime.getRuntime().availableProcessors() + " processors. Median (least-greatest).\n");
        System.out.println(Pairs.HEAD);
        ours("--warm-up").seconds();
        for (String part : parts) {
            switch (part) {
                case "cold" -> cold();
                case "warm" -> warm();
                case "real" -> real();
                case "scale" -> scale();
                case "huge" -> huge();
                case "merge" -> merge();
                case "adt" -> pull();
                case "drop-in" -> dropIn();
                default -> throw new IllegalArgumentException("There is no part " + part + ".");
            }
        }
    }

    private void cold() throws IOException, InterruptedException {
        Path scripts = checkout.resolve("itests/benchmark");
        Job convert = ours("convert", SOURCE, Job.OUT, "--format", "aff");
        Job load = Job.of(work, "node", scripts.resolve("abaplint-load.cjs"), SOURCE + "/src")
                .with("NODE_PATH", peers.resolve("node_modules"));
        System.out.println(Pairs.of(convert, load, 1, RUNS).row("cold `convert`", "abaplint, loading", "1.0"));
        System.out.println(Pairs.of(convert.with("ABAP_FORMATS_CACHE", "off"), load, 1, RUNS)
                .row("the same, with no class archive", "abaplint, loading", "none"));

        // abaplint looks for files beside its settings.
        Path settings = Files.copy(scripts.resolve("abaplint-one-rule.json"), work.resolve("abaplint.json"));
        Job lint = Job.of(work, peers.resolve("node_modules/.bin/abaplint"), settings);
        System.out.println(Pairs.of(ours("validate", SOURCE).mayFind(), lint.mayFind(), 1, RUNS)
                .row("cold `validate`", "abaplint, one rule", "0.25"));
    }

    private void warm() throws IOException, InterruptedException {
        try (LiveShell shell = new LiveShell(ours("shell"))) {
            Timed convert = () -> {
                Job.delete(work.resolve(Job.OUT));
                long start = System.nanoTime();
                shell.run("convert " + SOURCE + " " + Job.OUT + " --format aff", "Converted ");
                return Timed.since(start);
            };
            Job copy = Job.of(work, "cp", "-r", SOURCE, Job.OUT);
            System.out.println(
                    Pairs.of(convert, copy, UNMEASURED_IN_SHELL, RUNS).row("warm `convert`", "`cp -r`", "4"));
        }
    }

    private void real() throws IOException, InterruptedException {
        String line = "convert " + SOURCE + " " + Job.OUT + " --format aff";
        Job convert = ours(line.split(" "));
        String other = System.getProperty("against", "");
        if (!other.isEmpty()) {
            command(Path.of(other), "--warm-up").seconds();
            System.out.println(Pairs.of(convert, command(Path.of(other), line.split(" ")), 1, RUNS)
                    .row("`convert` to AFF", "the other build", "0.7"));
        }
        System.out.println(Pairs.of(ours((line + " --carry").split(" ")), convert, 1, RUNS)
                .row("`convert` to AFF with `--carry`", "without", "1.4"));
    }

    private void huge() throws IOException, InterruptedException {
        Function<Integer, Job> convert = objects ->
                ours("convert", "huge-" + objects, Job.OUT, "--format", "aff").with("JAVA_OPTS", "-Xmx" + HUGE_HEAP);
        for (int objects : List.of(LARGE, HUGE)) {
            generator(checkout).write(work.resolve("huge-" + objects), objects);
        }
        System.out.println(Pairs.of(convert.apply(HUGE), convert.apply(LARGE), 0, 1)
                .row("`convert` of 500,000 objects with `-Xmx" + HUGE_HEAP + "`", "50,000 objects", "11"));
    }

    private void scale() throws IOException, InterruptedException {
        for (int objects : List.of(SMALL, LARGE)) {
            generator(checkout).write(work.resolve("abapgit-" + objects), objects);
            ours("convert", "abapgit-" + objects, "aff-" + objects, "--format", "aff")
                    .seconds();
        }
        for (String line :
                List.of("convert abapgit-N out --format aff", "diff abapgit-N aff-N", "validate abapgit-N")) {
            String name = "`" + line.substring(0, line.indexOf(' ')) + "` of 50,000 objects in 256 MB";
            System.out.println(Pairs.of(inSmallHeap(line, LARGE), inSmallHeap(line, SMALL), 0, Math.min(RUNS, 3))
                    .row(name, "5,000 objects", "11"));
        }
    }

    private void merge() throws IOException, InterruptedException {
        Merging merging = new Merging(work, generator(checkout), line -> ours(line.split(" ")), RUNS);
        merging.againstDiff(SMALL, true);
        merging.againstDiff(LARGE, false);
        merging.driver(SMALL);
    }

    private void pull() throws IOException, InterruptedException {
        try (SlowSystem system = new SlowSystem(500, 50)) {
            Function<String, Job> pull = address -> ours("convert", address, Job.OUT, "--format", "abapgit")
                    .with("ABAP_FORMATS_ADT_PASSWORD", SlowSystem.PASSWORD);
            System.out.println(Pairs.of(
                            pull.apply(system.address()),
                            pull.apply(system.address() + "&requests=1"),
                            0,
                            Math.min(RUNS, 3))
                    .row("`convert` of 500 objects from a system, 50 ms an answer", "one request at a time", "0.2"));
        }
    }

    private Job inSmallHeap(String line, int objects) {
        Job job = ours(line.replace("-N", "-" + objects).split(" ")).with("JAVA_OPTS", "-Xmx256m");
        // AFF has no table types, views or search helps, so the two sides differ.
        return line.startsWith("diff") ? job.mayFind() : job;
    }

    /** From the start of the copy until the shell has announced the format by itself, and has described it. */
    private void dropIn() throws IOException, InterruptedException {
        Path folder = Files.createDirectory(work.resolve("plug-ins"));
        Path jar = folder.resolve("abapgit.jar");
        double[] seconds = new double[2 * RUNS + 2];
        Random phase = new Random(1);
        try (LiveShell shell = new LiveShell(ours("shell").with("ABAP_FORMATS_PATH", folder))) {
            for (int run = 0; run < seconds.length; run++) {
                Thread.sleep(200L + phase.nextInt(200));
                long start = System.nanoTime();
                Files.copy(home.resolve("formats/abap-formats-abapgit.jar"), jar);
                shell.readPast("Added format abapgit");
                shell.run("formats abapgit", "CLAS");
                seconds[run] = Timed.since(start);
                Files.delete(jar);
                shell.readPast("Removed format abapgit");
            }
        }
        System.out.println("| a dropped-in format is usable | " + Pairs.spread(seconds) + " | | | | 0.5 s |");
    }

    private Job ours(String... arguments) {
        return command(home, arguments);
    }

    private Job command(Path distribution, String... arguments) {
        Object[] words = Stream.concat(Stream.of(distribution.resolve("bin/abap-formats")), Stream.of(arguments))
                .toArray();
        return Job.of(work, words)
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("ABAP_FORMATS_PATH", "")
                .with("ABAP_FORMATS_CACHE", work.resolve("cache"));
    }

    private static Generator generator(Path checkout) throws IOException {
        return new Generator(checkout.resolve("examples/repository"));
    }
}
