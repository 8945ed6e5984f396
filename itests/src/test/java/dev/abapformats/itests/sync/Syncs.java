package dev.abapformats.itests.sync;

import dev.abapformats.api.operations.Environment;
import dev.abapformats.itests.Cli;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.Program;
import dev.abapformats.itests.Run;
import dev.abapformats.itests.merge.Clone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Runs {@code sync} in a folder: to its end, or until it starts git for some step. */
record Syncs(Path folder) {
    /** The calls of git that move a side: its files, and then its refs. */
    static final String LANDING = "*read-tree\\ -m*|*update-ref\\ -m*";

    static final String ANY_STEP = "*";

    Run.Result run(Object... arguments) throws IOException {
        return with(Map.of(), arguments);
    }

    Run.Result with(Map<String, String> variables, Object... arguments) {
        Map<String, String> all = new HashMap<>(user().environment());
        all.putAll(variables);
        return Program.run(
                Environment.of(all, folder),
                Stream.concat(Stream.of("sync"), Stream.of(arguments).map(String::valueOf))
                        .toList());
    }

    /**
     * Lets git fail from one of its calls on. A sync cleans nothing up, so this leaves what a kill there would.
     *
     * @return whether the run came as far as that step
     */
    boolean cutOff(String steps, int step, Object... arguments) throws IOException {
        Path bin = standIn(steps, step);
        with(Map.of("PATH", bin + ":" + System.getenv("PATH")), arguments);
        return Files.exists(bin.resolve("reached"));
    }

    /** Starts the distribution, and kills it with SIGKILL while it waits for a call of git. There must be such a call. */
    void kill(String steps, int step, Waiting meanwhile, Object... arguments) throws IOException, InterruptedException {
        Path bin = standIn(steps, step);
        Path wait = Files.createFile(bin.resolve("wait"));
        Cli program = Cli.in(folder).with(user().environment()).with("PATH", bin + ":" + System.getenv("PATH"));
        try (Run run = program.start(
                Stream.concat(Stream.of("sync"), Stream.of(arguments)).toArray())) {
            Folders.await(bin.resolve("reached"));
            meanwhile.run();
            ProcessHandle.of(run.pid()).orElseThrow().destroyForcibly();
            run.awaitExit().expect(137);
        } finally {
            Files.delete(wait);
        }
    }

    interface Waiting {
        void run() throws IOException;
    }

    private Cli user() {
        return Clone.at(folder, System.getenv("PATH")).git();
    }

    /** Stands before git. From the step that is meant on, it lets nothing through; it can also make the run wait there. */
    private Path standIn(String steps, int step) throws IOException {
        Path bin = Files.createTempDirectory(folder, "bin");
        Files.createFile(bin.resolve("steps"));
        Files.writeString(bin.resolve("git"), """
            #!/bin/sh
            here=${0%%/*}
            case "$*" in %s) echo >>"$here/steps" ;; esac
            if [ "$(wc -l <"$here/steps")" -ge %d ]; then
              : >"$here/reached"
              while [ -e "$here/wait" ]; do sleep 0.05; done
              exit 137
            fi
            PATH=${PATH#*:} exec git "$@"
            """.formatted(steps, step))
                .toFile()
                .setExecutable(true);
        return bin;
    }
}
