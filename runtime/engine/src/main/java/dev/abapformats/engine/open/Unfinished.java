package dev.abapformats.engine.open;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Notices the record that an update keeps while it changes a folder. Some files there are old, and some new. */
public final class Unfinished {
    /** Where the record is, within the folder. */
    private static final String JOURNAL = SafePaths.STAGING + "/journal";

    private static final String ANY = "FOLDER";

    private Unfinished() {}

    /** Fails if a folder, or one that holds it, is half updated. */
    public static void refuse(Path folder) throws IOException {
        Path real = folder.toRealPath();
        for (Path next = real; next != null; next = next.getParent()) {
            if (isIn(next)) {
                throw failure(next.equals(real) ? folder.toString() : next.toString());
            }
        }
    }

    /** The same for files that a caller lists. */
    public static void refuse(FileTree files) throws IOException {
        if (files.paths().contains(JOURNAL)) {
            throw failure(ANY);
        }
    }

    public static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(JOURNAL), LinkOption.NOFOLLOW_LINKS);
    }

    private static FormatException failure(String folder) {
        return new FormatException(Diagnostic.error(
                Codes.UNFINISHED_UPDATE,
                "An update of " + (folder.equals(ANY) ? "the repository" : folder)
                        + " was interrupted, so some of its files are old and some new. To finish it, run that command again:"
                        + " convert SOURCE " + folder + " --format ID --update"));
    }
}
