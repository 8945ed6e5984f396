package dev.abapformats.itests.resident;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Residence;
import dev.abapformats.itests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Four callers each keep a mirror of two versions in turn, while clients and the resident are killed at random. It takes
 * minutes, so it runs only if it is named; docs/contributing/testing.md has the command.
 */
class Endurance {
    private static final int CALLERS = 4;
    private static final int COMMANDS = Integer.getInteger("commands", 1_000);
    private static final long UNTIL_SHRUNK_MILLIS = 14_000;

    @TempDir
    Path work;

    private final List<Map<String, Bytes>> expected = new ArrayList<>();
    private final Map<String, Integer> counts = new ConcurrentSkipListMap<>();

    private record Load(long process, long heapMegabytes, long threads, long openFiles) {}

    @Test
    void nothingIsLostNothingHangsAndTheResidentStaysFlat() throws Exception {
        Cli alone = Cli.in(work);
        alone.run("--warm-up").expect(0);
        for (int version = 0; version < 2; version++) {
            writeVersion(version);
            alone.run("convert", "v" + version, "expected" + version, "--format", "gcts")
                    .expect(0);
            expected.add(Folders.read(work.resolve("expected" + version)));
        }
        assertThat(expected.getFirst()).isNotEqualTo(expected.getLast());

        try (Residence residence = new Residence()) {
            Cli cli = alone.with(residence.variables());
            // Only a resident that is spared can show that it does not grow.
            round(cli, residence, COMMANDS * 4 / 10, true);
            round(cli, residence, COMMANDS / 10, false);
            Load before = loadOf(cli, residence);
            round(cli, residence, COMMANDS / 2, false);
            Load after = loadOf(cli, residence);

            System.out.println(counts + "\n" + before + "\n" + after);
            assertThat(after.process()).isEqualTo(before.process());
            assertThat(after.heapMegabytes()).isLessThanOrEqualTo(before.heapMegabytes() + 2);
            assertThat(after.threads()).isLessThanOrEqualTo(before.threads() + 2);
            assertThat(after.openFiles()).isLessThanOrEqualTo(before.openFiles() + 2);
        }
    }

    private void writeVersion(int version) throws IOException {
        try (Stream<Path> files = Files.walk(Folders.copy(Checkout.EXAMPLE, work.resolve("v" + version)))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".xml")).toList()) {
                Files.writeString(file, Files.readString(file).replaceAll("<DDTEXT>\\w", "<DDTEXT>" + version));
            }
        }
    }

    private void round(Cli cli, Residence residence, int commands, boolean killsResident) throws Exception {
        List<Callable<Void>> callers = new ArrayList<>();
        for (int caller = 0; caller < CALLERS; caller++) {
            String mirror = "mirror" + caller;
            Random random = new Random(31L * commands + caller);
            callers.add(() -> {
                for (int step = 0; step < commands / CALLERS; step++) {
                    update(cli, mirror, step % 2, random, killsResident ? residence : null);
                }
                return null;
            });
        }
        try (ExecutorService pool = Executors.newFixedThreadPool(CALLERS)) {
            for (Future<Void> caller : pool.invokeAll(callers)) {
                caller.get();
            }
        }
    }

    /** A command that was hit is given again, as a user would, and the mirror must then be right. */
    private void update(Cli cli, String mirror, int version, Random random, Residence victims) throws Exception {
        Object[] command = {"convert", "v" + version, mirror, "--format", "gcts", "--update"};
        long begun = System.nanoTime();
        Run run = cli.start(command);
        int dice = random.nextInt(100);
        if (dice < 10) {
            Thread.sleep(random.nextInt(counts.getOrDefault("milliseconds of the last", 500) + 1));
            if (dice < 3 && victims != null) {
                victims.processes().forEach(ProcessHandle::destroyForcibly);
                counts.merge("kills of the resident", 1, Integer::sum);
            } else {
                run.close();
            }
        }
        Run.Result result = run.finish();
        counts.put("milliseconds of the last", (int) ((System.nanoTime() - begun) / 1_000_000));
        counts.merge("status " + result.status(), 1, Integer::sum);
        for (int attempt = 0; result.status() != 0; attempt++) {
            assertThat(attempt).as(result.err()).isLessThan(20);
            if (result.status() != 137) {
                assertThat(result.err()).containsPattern("The resident ended|(?i)another run");
            }
            result = cli.run(command);
        }
        assertThat(Folders.read(work.resolve(mirror))).isEqualTo(expected.get(version));
    }

    private static Load loadOf(Cli cli, Residence residence) throws Exception {
        Thread.sleep(UNTIL_SHRUNK_MILLIS);
        String status = cli.run("resident", "status").expect(0).out();
        long process = residence.processes().getFirst().pid();
        return new Load(
                process,
                Long.parseLong(status.replaceAll("(?s).* (\\d+) MB.*", "$1")),
                Folders.names(Path.of("/proc/" + process + "/task")).size(),
                Folders.names(Path.of("/proc/" + process + "/fd")).size());
    }
}
