package dev.abapformats.engine.output;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.engine.files.JournalGuard;
import dev.abapformats.engine.files.SafePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The record of the changes to a folder, saved before the first of them. Its first line names the command. Each other
 * line has a file's digest from before, its digest afterwards, and its path. Deletions come first.
 *
 * @param command what the user ran, in words; empty if a release wrote the journal that did not note it
 */
record Journal(String command, List<Step> steps) {
    /** In place of a digest: there is no file. */
    static final String ABSENT = "-";

    /** In place of a digest: the releases 1.0 and 1.1 noted only "+ path" or "- path". */
    static final String UNKNOWN = "?";

    private static final Pattern STEP = Pattern.compile("(-|[0-9a-f]{64}) (-|[0-9a-f]{64}) (.+)", Pattern.DOTALL);

    record Step(String path, String before, String after) {
        boolean isDeletion() {
            return after.equals(ABSENT);
        }
    }

    static Journal read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        Optional<String> command = JournalGuard.commandIn(lines.stream());
        List<Step> steps = new ArrayList<>();
        for (String line : lines.subList(command.isPresent() ? 1 : 0, lines.size())) {
            Matcher step = STEP.matcher(line);
            if (command.isPresent() && step.matches()) {
                steps.add(new Step(SafePaths.require(step.group(3)), step.group(1), step.group(2)));
            } else if (command.isEmpty() && (line.startsWith("+ ") || line.startsWith("- "))) {
                steps.add(new Step(
                        SafePaths.require(line.substring(2)), UNKNOWN, line.startsWith("-") ? ABSENT : UNKNOWN));
            } else if (!line.isBlank()) {
                throw new FormatException(Diagnostic.error(
                        Codes.INVALID_TARGET,
                        "The record of an unfinished update is damaged. Remove " + file.getParent() + "."));
            }
        }
        return new Journal(command.orElse(""), steps);
    }

    /** Saves the journal whole or not at all. */
    void save(Path file) throws IOException {
        List<String> lines = new ArrayList<>(List.of(JournalGuard.headingFor(command)));
        steps.forEach(step -> lines.add(step.before() + " " + step.after() + " " + step.path()));
        Files.move(Files.write(file.resolveSibling("draft"), lines), file, StandardCopyOption.ATOMIC_MOVE);
    }
}
