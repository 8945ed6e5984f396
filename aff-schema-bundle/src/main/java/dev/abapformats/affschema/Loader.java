package dev.abapformats.affschema;

import dev.abapformats.api.files.FileTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;

/** Reads the wanted files of a folder, a zip or a git revision. */
@FunctionalInterface
interface Loader {
    FileTree load(Path source, Predicate<String> wanted) throws IOException;
}
