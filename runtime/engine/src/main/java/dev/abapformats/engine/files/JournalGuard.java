package dev.abapformats.engine.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Notices the journal that a run keeps while it changes a folder. Some files there are old, and some new. */
public final class JournalGuard {
    /** The journal's name in the staging folder. */
    public static final String JOURNAL = "journal";

    private static final String PATH = SafePaths.STAGING + "/" + JOURNAL;
    private static final String HEADING = "> ";

    private JournalGuard() {}

    /** Fails if a folder, or one that holds it, is half updated. */
    public static void refuse(Path folder) throws IOException {
        Path real = folder.toRealPath();
        for (Path next = real; next != null; next = next.getParent()) {
            if (isIn(next)) {
                throw failure(next.equals(real) ? folder : next, adviceFor(next));
            }
        }
    }

    /** The same for files that a caller lists. */
    public static void refuse(FileTree files) throws IOException {
        if (files.paths().contains(PATH)) {
            throw failure("the repository", advice(files.read(PATH)));
        }
    }

    public static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(PATH), LinkOption.NOFOLLOW_LINKS);
    }

    /** How to finish a half updated folder, as a sentence. */
    public static String adviceFor(Path folder) throws IOException {
        return advice(Bytes.of(Files.readAllBytes(folder.resolve(PATH))));
    }

    /** The first line of the journal of a command. */
    public static String headingFor(String command) {
        return HEADING + command.replaceAll("[\\r\\n]", " ");
    }

    /** The command that a journal names; those of the releases 1.0 and 1.1 name none. */
    public static Optional<String> commandIn(Stream<String> journal) {
        return journal.findFirst()
                .filter(line -> line.startsWith(HEADING))
                .map(line -> line.substring(HEADING.length()));
    }

    private static String advice(Bytes journal) {
        return commandIn(journal.decode(StandardCharsets.UTF_8).lines())
                .map(command -> "To finish it, run that command again, with the options that it had: " + command)
                .orElse("To finish it, run the very command that was interrupted again: the merge if it was a merge,"
                        + " and else the update.");
    }

    private static FormatException failure(Object folder, String advice) {
        return new FormatException(Diagnostic.error(
                Codes.UNFINISHED_UPDATE,
                "A run that wrote " + folder + " was interrupted, so some of its files are old and some new. "
                        + advice));
    }
}
