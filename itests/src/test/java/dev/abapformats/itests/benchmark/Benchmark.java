package dev.abapformats.itests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Prints the table of docs/evidence/performance.md. The script {@code itests/benchmark/run} starts it. */
public final class Benchmark {

    private static final int RUNS = Integer.getInteger("runs", 9);
    private static final int SMALL = 5_000;
    private static final int LARGE = 50_000;
    private static final int HUGE = 500_000;
    private static final String HUGE_HEAP = System.getProperty("heap", "768m");
    private static final int UNTIL_WARM = 20;
    private static final Duration UNTIL_IDLE = Duration.ofSeconds(25);
    private static final String SOURCE = "source";
    private static final String LARGE_SOURCE = "large";
    private static final String AGAINST = System.getProperty("against", "");
    static final String OTHER = "the other build";
    private static final String LOADING = "abaplint, loading";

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
        print(Pairs.HEAD);
        ours("--warm-up").seconds();
        other("--warm-up").seconds();
        for (String part : parts) {
            switch (part) {
                case "first" -> first();
                case "later" -> later();
                case "alone" -> alone();
                case "validate" -> validate();
                case "large" -> large();
                case "update" -> update();
                case "carry" -> carry();
                case "git-merge" -> driving().merge(SMALL);
                case "git-blame" -> driving().blame();
                case "screens" -> heavy(HeavyObject.SCREENS);
                case "rows" -> heavy(HeavyObject.ROWS);
                case "memory" -> memory();
                case "scale" -> scale();
                case "huge" -> huge();
                case "merge" -> merge();
                case "adt" -> pull();
                case "drop-in" -> dropIn();
                default -> throw new IllegalArgumentException("There is no part " + part + ".");
            }
        }
    }

    private void first() throws IOException, InterruptedException {
        Timed first = () -> {
            stopResident();
            return resident(convert(SOURCE)).seconds();
        };
        print(Pairs.of(first, abaplintLoading(), 1, RUNS).row("the first `convert`", LOADING));
    }

    private void later() throws IOException, InterruptedException {
        stopResident();
        Job convert = resident(convert(SOURCE));
        Timed second = () -> {
            stopResident();
            convert.seconds();
            return convert.seconds();
        };
        print(Pairs.of(second, abaplintLoading(), 0, RUNS).row("the second `convert`", LOADING));
        repeat(convert, UNTIL_WARM);
        print(Pairs.of(convert, abaplintLoading(), 1, RUNS).row("a later `convert`", LOADING));
    }

    private void alone() throws IOException, InterruptedException {
        stopResident();
        print(Pairs.of(ours(convert(SOURCE)), other(convert(SOURCE)), 1, RUNS).row("`convert`, resident off", OTHER));
    }

    private void validate() throws IOException, InterruptedException {
        // abaplint looks for files beside its settings.
        Path settings =
                Files.copy(checkout.resolve("itests/benchmark/abaplint-one-rule.json"), work.resolve("abaplint.json"));
        Job lint = Job.of(work, peers.resolve("node_modules/.bin/abaplint"), settings);
        print(Pairs.of(ours("validate", SOURCE).mayFind(), lint.mayFind(), 1, RUNS)
                .row("`validate`, resident off", "abaplint, one rule"));
    }

    private void large() throws IOException, InterruptedException {
        Job convert = resident(convert(LARGE_SOURCE));
        repeat(convert, UNTIL_WARM / 4);
        print(Pairs.of(convert, other(convert(LARGE_SOURCE)), 1, RUNS)
                .row("a later `convert` of the large repository", OTHER));
    }

    /** Each build updates the mirror that it wrote itself. */
    private void update() throws IOException, InterruptedException {
        stopResident();
        String line = "convert " + LARGE_SOURCE + " mirror-%s --format gcts --update";
        print(Pairs.of(
                        ours(line.formatted("ours").split(" ")),
                        other(line.formatted("other").split(" ")),
                        1,
                        RUNS)
                .row("an idle `--update` of the large repository, resident off", OTHER));
    }

    private void carry() throws IOException, InterruptedException {
        Job carrying = ours("convert", LARGE_SOURCE, Job.OUT, "--format", "aff", "--carry");
        print(Pairs.of(carrying, ours(convert(LARGE_SOURCE)), 1, RUNS)
                .row("`convert --carry` of the large repository, resident off", "without `--carry`"));
    }

    /** The other build gets Java's default heap, since it may need it. */
    private void heavy(HeavyObject object) throws IOException, InterruptedException {
        stopResident();
        Path example = checkout.resolve("examples/repository");
        Path folder = work.resolve("heavy");
        object.write(example, folder.resolve("base"), 0);
        object.write(example, folder.resolve("theirs"), 100);
        for (String line :
                List.of("convert heavy/base out --format gcts", "merge heavy/base heavy/theirs heavy/ours")) {
            Function<Job, Timed> afresh = job -> () -> {
                object.write(example, folder.resolve("ours"), 400);
                return job.seconds();
            };
            String[] words = line.split(" ");
            String name = "`" + words[0] + "` of " + object.title + " in 256 MB";
            Timed before = afresh.apply(other(words));
            print(Pairs.of(afresh.apply(inSmallHeap(ours(words))), before, 0, Math.min(RUNS, 3))
                    .row(name + ", resident off", OTHER));
            Timed later = afresh.apply(inSmallHeap(resident(words)));
            later.seconds();
            print(Pairs.of(later, before, 0, Math.min(RUNS, 3)).row("a later " + name, OTHER));
            inSmallHeap(ours("resident", "stop")).seconds();
        }
        Job.delete(folder);
    }

    private void memory() throws IOException, InterruptedException {
        stopResident();
        repeat(resident(convert(LARGE_SOURCE)), UNTIL_WARM / 4);
        Thread.sleep(UNTIL_IDLE);
        String process = ours("resident", "status").output().replaceAll("(?s).*process (\\d+).*", "$1");
        long kilobytes = Long.parseLong(
                Job.of(work, "ps", "-o", "rss=", "-p", process).output().strip());
        print("| the idle resident's memory | " + kilobytes / 1024 + " MB | | | |");
    }

    private Driving driving() throws IOException {
        return new Driving(work, generator(checkout), resident(), other(), RUNS);
    }

    private Job abaplintLoading() {
        return Job.of(work, "node", checkout.resolve("itests/benchmark/abaplint-load.cjs"), SOURCE + "/src")
                .with("NODE_PATH", peers.resolve("node_modules"));
    }

    private static String[] convert(String source) {
        return new String[] {"convert", source, Job.OUT, "--format", "aff"};
    }

    private static void repeat(Job job, int times) throws IOException, InterruptedException {
        for (int run = 0; run < times; run++) {
            job.seconds();
        }
    }

    private void stopResident() throws IOException, InterruptedException {
        ours("resident", "stop").seconds();
    }

    private static void print(String row) {
        System.out.println(row);
    }

    private void huge() throws IOException, InterruptedException {
        Function<Integer, Job> convert = objects ->
                ours("convert", "huge-" + objects, Job.OUT, "--format", "aff").with("JAVA_OPTS", "-Xmx" + HUGE_HEAP);
        for (int objects : List.of(LARGE, HUGE)) {
            generator(checkout).write(work.resolve("huge-" + objects), objects);
        }
        print(Pairs.of(convert.apply(HUGE), convert.apply(LARGE), 0, 1)
                .row("`convert` of 500,000 objects with `-Xmx" + HUGE_HEAP + "`", "50,000 objects"));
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
            print(Pairs.of(inSmallHeap(line, LARGE), inSmallHeap(line, SMALL), 0, Math.min(RUNS, 3))
                    .row(name, "5,000 objects"));
        }
    }

    private void merge() throws IOException, InterruptedException {
        Merging merging = new Merging(work, generator(checkout), line -> ours(line.split(" ")), RUNS);
        merging.againstDiff(SMALL, true);
        merging.againstDiff(LARGE, false);
    }

    private void pull() throws IOException, InterruptedException {
        try (SlowSystem system = new SlowSystem(500, 50)) {
            Function<String, Job> pull = address -> ours("convert", address, Job.OUT, "--format", "abapgit")
                    .with("ABAP_FORMATS_ADT_PASSWORD", SlowSystem.PASSWORD);
            print(Pairs.of(
                            pull.apply(system.address()),
                            pull.apply(system.address() + "&requests=1"),
                            0,
                            Math.min(RUNS, 3))
                    .row("`convert` of 500 objects from a system, 50 ms an answer", "one request at a time"));
        }
    }

    private static Job inSmallHeap(Job job) {
        return job.with("JAVA_OPTS", "-Xmx256m");
    }

    private Job inSmallHeap(String line, int objects) {
        Job job = inSmallHeap(ours(line.replace("-N", "-" + objects).split(" ")));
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
        print("| a dropped-in format is usable | " + Pairs.spread(seconds) + " | | | |");
    }

    private Job ours(String... arguments) {
        return command(home, arguments);
    }

    private Job resident(String... arguments) {
        return ours(arguments).with("ABAP_FORMATS_RESIDENT", "on");
    }

    /** The build to compare with. If none is named, that is this one with the resident off. */
    private Job other(String... arguments) {
        return command(AGAINST.isEmpty() ? home : Path.of(AGAINST), arguments);
    }

    private Job command(Path distribution, String... arguments) {
        Object[] words = Stream.concat(Stream.of(distribution.resolve("bin/abap-formats")), Stream.of(arguments))
                .toArray();
        return Job.of(work, words)
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("ABAP_FORMATS_PATH", "")
                .with("ABAP_FORMATS_RESIDENT", "off")
                .with("XDG_RUNTIME_DIR", work)
                .with("ABAP_FORMATS_CACHE", work.resolve("cache"));
    }

    private static Generator generator(Path checkout) throws IOException {
        return new Generator(checkout.resolve("examples/repository"));
    }
}
