package dev.abapformats.itests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A process to be timed. It runs in the work folder, and may write {@link #OUT} there. */
record Job(Path work, List<String> command, Map<String, String> environment, int worstStatus) implements Timed {

    static final String OUT = "out";
    private static final String LOG = "log.txt";

    static Job of(Path work, Object... words) {
        return new Job(work, Arrays.stream(words).map(String::valueOf).toList(), Map.of(), 0);
    }

    Job with(String variable, Object value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(variable, value.toString());
        return new Job(work, command, changed, worstStatus);
    }

    /** A copy with more arguments. */
    Job and(String... words) {
        return new Job(work, Stream.concat(command.stream(), Stream.of(words)).toList(), environment, worstStatus);
    }

    /** For a checker, whose status is 1 when it has findings. */
    Job mayFind() {
        return new Job(work, command, environment, 1);
    }

    ProcessBuilder builder() {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(work.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        return builder;
    }

    @Override
    public double seconds() throws IOException, InterruptedException {
        delete(work.resolve(OUT));
        Path log = work.resolve(LOG);
        long start = System.nanoTime();
        int status = builder().redirectOutput(log.toFile()).start().waitFor();
        double seconds = Timed.since(start);
        if (status > worstStatus) {
            throw new IOException(String.join(" ", command) + " ended with " + status + ":\n" + Files.readString(log));
        }
        return seconds;
    }

    /** Runs it, and gives what it printed. */
    String output() throws IOException, InterruptedException {
        seconds();
        return Files.readString(work.resolve(LOG));
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> walk = Files.walk(folder)) {
                for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
