package dev.abapformats.engine.repository;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.operations.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Opens what a user names as a source. */
public final class Trees {

    private Trees() {}

    /** The files at a path. */
    public static OpenTree open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return FolderTree.of(path);
        }
        String problem = Files.exists(path) ? " is not a folder." : " does not exist.";
        throw new FormatException(Diagnostic.error(Codes.NOT_FOUND, path + problem));
    }

    /** The files of a source. Closing the result leaves a caller's own tree alone. */
    public static OpenTree open(Source source) throws IOException {
        Optional<FileTree> given = source.tree();
        if (given.isEmpty()) {
            return open(source.path().orElseThrow());
        }
        return new PartialTree(given.get(), given.get().paths());
    }
}
