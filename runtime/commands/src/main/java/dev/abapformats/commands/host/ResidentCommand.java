package dev.abapformats.commands.host;

import dev.abapformats.api.command.Command;
import dev.abapformats.commands.console.Console;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** Shows or ends the user's residents of this installation, whatever their Java and options. */
@CommandLine.Command(
        description = {
            "Shows or stops the background process that makes later commands quick.",
            "ABAP_FORMATS_RESIDENT=off runs a command without it."
        })
final class ResidentCommand {
    private static final int PATIENCE_SECONDS = 10;
    private static final int POLL_MILLIS = 10;

    enum Action {
        STATUS,
        STOP
    }

    @Parameters(
            paramLabel = "status|stop",
            description = "status ends with 0 if one runs, else with 1. stop lets its commands finish.")
    private Action action = Action.STATUS;

    int run(Console console, Function<String, List<Map<String, String>>> residents) throws InterruptedIOException {
        List<Map<String, String>> found = residents.apply(action.name().toLowerCase(Locale.ROOT));
        if (found.isEmpty()) {
            console.out().line("No resident runs.");
            return action == Action.STATUS ? Command.FINDINGS : Command.DONE;
        }
        int status = Command.DONE;
        for (Map<String, String> facts : found) {
            if (!facts.containsKey("process")) {
                console.err().error("The resident at " + facts.get("socket") + " does not answer.");
                status = Command.FAILED;
            } else {
                console.out().line(action == Action.STATUS ? describe(facts) : awaitEnd(number(facts, "process")));
            }
        }
        return status;
    }

    private static String describe(Map<String, String> facts) {
        return "A resident runs as process " + number(facts, "process") + ". Commands so far: "
                + number(facts, "served") + ", running: " + number(facts, "running") + ". Heap in use: "
                + (number(facts, "heap") >> 20) + " MB.";
    }

    private static String awaitEnd(long process) throws InterruptedIOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        Optional<ProcessHandle> handle = ProcessHandle.of(process);
        // One that has ended counts as alive until its parent takes note, but has no program any more.
        while (handle.filter(ProcessHandle::isAlive)
                .flatMap(alive -> alive.info().command())
                .isPresent()) {
            if (System.nanoTime() - deadline > 0) {
                return "The resident, process " + process + ", takes no more commands, and ends when its own have.";
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
        }
        return "Stopped the resident, process " + process + ".";
    }

    private static long number(Map<String, String> facts, String name) {
        return Long.parseLong(facts.getOrDefault(name, "0"));
    }
}
