package dev.abapformats.engine.output;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Outcome;
import dev.abapformats.api.operations.Outcome.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a killed run changed, now that its work is finished. It could not report that itself.
 *
 * @param command what it was, if it noted that
 * @param written the paths of the files that it wrote
 * @param deleted the number of files that it deleted
 * @param changes the objects that it added, changed, moved or removed, if it noted them
 */
public record RecoveredRun(String command, Set<String> written, int deleted, Map<ObjectKey, Status> changes) {
    private static final String FILE = "outcomes";

    static void save(List<Outcome> outcomes, Path work) throws IOException {
        Files.write(
                work.resolve(FILE),
                outcomes.stream()
                        .map(outcome -> outcome.status() + " " + outcome.key())
                        .toList());
    }

    static RecoveredRun of(Journal journal, Path work) throws IOException {
        Set<String> written = journal.steps().stream()
                .filter(step -> !step.isDeletion())
                .map(Journal.Step::path)
                .collect(Collectors.toSet());
        return new RecoveredRun(journal.command(), written, journal.steps().size() - written.size(), load(work));
    }

    private static Map<ObjectKey, Status> load(Path work) throws IOException {
        Map<ObjectKey, Status> changes = new HashMap<>();
        if (Files.isRegularFile(work.resolve(FILE), LinkOption.NOFOLLOW_LINKS)) {
            for (String line : Files.readAllLines(work.resolve(FILE))) {
                String[] words = line.split(" ", 3);
                for (Status status : Status.values()) {
                    if (words.length == 3
                            && status.name().equals(words[0])
                            && !words[1].isBlank()
                            && !words[2].isBlank()) {
                        changes.put(new ObjectKey(words[1], words[2]), status);
                    }
                }
            }
        }
        return changes;
    }

    /** The changes, with those that only the written files tell of. */
    public Map<ObjectKey, Status> changesTo(List<ObjectEntry> objects) {
        Map<ObjectKey, Status> all = new HashMap<>(changes);
        for (ObjectEntry entry : objects) {
            if (entry.files().stream().anyMatch(written::contains)) {
                all.putIfAbsent(entry.key(), Status.CHANGED);
            }
        }
        return all;
    }

    public Diagnostic note() {
        return Diagnostic.info(
                Codes.UNFINISHED_UPDATE,
                "An interrupted run was finished first, and the counts include it. "
                        + (command.isEmpty() ? "" : "It was: " + command + ". ") + "Files written: " + written.size()
                        + ", deleted: " + deleted + ".");
    }
}
