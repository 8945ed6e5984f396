package dev.abapformats.engine.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.engine.support.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens what a user names as a source. */
public final class Trees {

    private static final Pattern REVISION = Pattern.compile("(?:\\w+_)?HEAD.*|@|main|master|[0-9a-f]{7,40}|.+[~^]\\d*");
    private static final Pattern OTHER_ARCHIVE = Pattern.compile("(?i).*\\.(?:tar|tgz|gz|bz2|xz|zst|7z|rar)");

    private Trees() {}

    /** The files of a folder, a zip or {@code FOLDER@REVISION}. What exists under the whole name comes first. */
    public static OpenTree open(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            JournalGuard.refuse(path);
            return FolderTree.of(path);
        }
        if (Files.isRegularFile(path)) {
            if (OTHER_ARCHIVE.matcher(path.toString()).matches()) {
                throw FormatException.malformed(
                        path.toString(),
                        0,
                        "Of archives, only a zip is read. Unpack this one and name the folder, or download the zip.");
            }
            return ZipTree.open(path);
        }
        // Both a folder and a revision may have an @ of their own.
        String name = path.toString();
        for (int at = name.lastIndexOf('@'); at >= 0; at = name.lastIndexOf('@', at - 1)) {
            Path folder = path.getFileSystem().getPath(name.substring(0, at));
            if (at + 1 < name.length() && Files.isDirectory(folder)) {
                String revision = withSlashes(path, name.substring(at + 1));
                return revision(folder, "", revision.startsWith("{") ? "@" + revision : revision);
            }
        }
        String problem = Files.exists(path) ? " is neither a folder nor a zip." : " does not exist." + hintFor(path);
        return formerFolder(path)
                .orElseThrow(() -> new FormatException(Diagnostic.error(Codes.NOT_FOUND, path + problem)));
    }

    private static String hintFor(Path absent) {
        String name = String.valueOf(absent.getFileName());
        if (REVISION.matcher(name).matches()) {
            return " For a git revision, name its folder first: .@" + name;
        }
        try (Stream<Path> siblings = Files.list(absent.toAbsolutePath().resolveSibling("."))) {
            return Spelling.hint(name, siblings.map(FileNames::nameOf).sorted().toList());
        } catch (IOException noFolderEither) {
            return "";
        }
    }

    /** A folder that only the revision has: one that was renamed since, or any in a bare repository. */
    private static Optional<OpenTree> formerFolder(Path path) throws IOException {
        String name = path.toString();
        int at = name.lastIndexOf('@');
        if (at <= 0 || at + 1 == name.length()) {
            return Optional.empty();
        }
        Path folder = path.getFileSystem()
                .getPath(name.substring(0, at))
                .toAbsolutePath()
                .normalize();
        Path existing = folder.getParent();
        while (existing != null && !Files.isDirectory(existing)) {
            existing = existing.getParent();
        }
        try {
            return existing == null
                    ? Optional.empty()
                    : Optional.of(revision(
                            existing,
                            withSlashes(path, existing.relativize(folder).toString()),
                            withSlashes(path, name.substring(at + 1))));
        } catch (FormatException notThereEither) {
            return Optional.empty();
        }
    }

    private static String withSlashes(Path path, String part) {
        return part.replace(path.getFileSystem().getSeparator(), "/");
    }

    private static OpenTree revision(Path folder, String below, String revision) throws IOException {
        try {
            return GitTree.open(folder, below, revision);
        } catch (NoClassDefFoundError e) {
            throw IoFailures.missingLibrary("Reading a git revision", "org.eclipse.jgit:org.eclipse.jgit");
        }
    }

    /** Reads the wanted files of a tree. */
    public static MemoryTree inMemory(FileTree tree, Predicate<String> wanted, Monitor monitor) throws IOException {
        Map<String, Bytes> files = new HashMap<>();
        for (String path : tree.paths().stream().filter(wanted).toList()) {
            Parallel.checkCancelled(monitor);
            files.put(path, IoFailures.read(tree, path));
        }
        return new MemoryTree(files);
    }

    /** The files of a source. Closing the result leaves a caller's own tree alone. */
    public static OpenTree open(Source source) throws IOException {
        Optional<FileTree> given = source.tree();
        if (given.isEmpty()) {
            return open(source.path().orElseThrow());
        }
        JournalGuard.refuse(given.get());
        return new PartialTree(given.get(), given.get().paths());
    }
}
