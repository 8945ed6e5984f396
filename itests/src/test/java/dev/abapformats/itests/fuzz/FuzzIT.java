package dev.abapformats.itests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded mutation of every parser's input. The build runs a few inputs; {@code docs/contributing/fuzzing.md} says how to run many. */
class FuzzIT {
    private static final Path FAULTS = Path.of("target", "fuzz");

    private final int inputs = Integer.getInteger("fuzz.inputs", 1000);
    private final long seed = Long.getLong("fuzz.seed", 1);
    private final Set<String> places = new HashSet<>();
    private final List<String> faults = new ArrayList<>();

    @Test
    void onlyDiagnosticsComeOut() throws IOException {
        List<Path> folders = Stream.of(System.getProperty("fuzz.folders", "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .toList();
        Map<String, Fuzzer.Trial> trials = new Fuzzer(new Seeds(folders)).trials();
        trials.keySet().removeIf(name -> !name.matches(System.getProperty("fuzz.only", ".*")));
        assertThat(trials).as("trials chosen by fuzz.only").isNotEmpty();

        int each = (inputs + trials.size() - 1) / trials.size();
        for (Map.Entry<String, Fuzzer.Trial> trial : trials.entrySet()) {
            run(trial.getKey(), trial.getValue(), each);
        }

        assertThat(faults).isEmpty();
    }

    private void run(String name, Fuzzer.Trial trial, int count) throws IOException {
        Mutator mutator = new Mutator(new Random(seed * 31 + name.hashCode()));
        int refused = 0;
        long slowest = 0;
        for (int i = 0; i < count; i++) {
            Map<String, Bytes> input = new TreeMap<>();
            long start = System.nanoTime();
            try {
                trial.run(mutator, input);
            } catch (FormatException e) {
                refused++;
                if (e.diagnostic().code().equals(Codes.PLUGIN_FAILED)) {
                    keep(name, i, input, e);
                }
            } catch (IOException | RuntimeException | AssertionError | VirtualMachineError e) {
                keep(name, i, input, e);
            }
            slowest = Math.max(slowest, System.nanoTime() - start);
        }
        if (System.getProperty("fuzz.inputs") != null) {
            System.out.printf(
                    Locale.ROOT,
                    "%-26s %8d inputs %8d refused   slowest %5d ms%n",
                    name,
                    count,
                    refused,
                    slowest / 1_000_000);
        }
    }

    /** Keeps the first input for each fault, beside its stack trace. */
    private void keep(String trial, int number, Map<String, Bytes> input, Throwable fault) throws IOException {
        String place = fault instanceof AssertionError || fault instanceof FormatException
                ? trial + String.valueOf(fault.getMessage()).replaceAll("(?s)[\\d\"'].*", "")
                : Stream.of(fault.getStackTrace())
                        .map(String::valueOf)
                        .filter(frame -> frame.contains("dev.abapformats"))
                        .findFirst()
                        .orElse(fault.toString());
        if (!places.add(place)) {
            return;
        }
        Path folder = Files.createDirectories(FAULTS.resolve(trial.replace(' ', '-') + "-" + seed + "-" + number));
        StringWriter report = new StringWriter();
        fault.printStackTrace(new PrintWriter(report));
        int index = 0;
        for (Map.Entry<String, Bytes> file : input.entrySet()) {
            report.append("file ")
                    .append(String.valueOf(++index))
                    .append(": ")
                    .append(file.getKey())
                    .append('\n');
            Files.write(folder.resolve(String.valueOf(index)), file.getValue().toArray());
        }
        Files.write(folder.resolve("fault.txt"), Bytes.utf8(report.toString()).toArray());
        faults.add(folder + ": " + fault);
    }
}
