package dev.abapformats.engine.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.support.LargestFileTracker;
import dev.abapformats.toolkit.text.Limit;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The files below a folder. A symbolic link is listed, but can be read only if it leads to another of these files. */
public final class FolderTree implements OpenTree {

    private static final long LARGE = 100_000;

    private final Path root;
    private final List<String> paths = new ArrayList<>();
    private final Set<String> irregular = new HashSet<>();
    private final long maxSize = Limit.FILE_SIZE.value();
    private final Map<String, Long> largeFiles = new HashMap<>();

    /** What tells each file from a later version of it, in the order of the paths. */
    private long[] stamps = {};

    private record Listed(String path, long stamp) {}

    private FolderTree(Path root) {
        this.root = root;
    }

    /** Lists a folder as it is now. */
    public static FolderTree of(Path folder) throws IOException {
        return list(folder, Integer.MAX_VALUE);
    }

    /** Lists only the regular files that lie directly in a folder. */
    public static FolderTree withoutSubfolders(Path folder) throws IOException {
        return list(folder, 1);
    }

    private static FolderTree list(Path folder, int depth) throws IOException {
        FolderTree tree = new FolderTree(folder.toRealPath());
        Lister lister = tree.new Lister();
        Files.walkFileTree(tree.root, Set.of(), depth, lister);
        lister.found.removeIf(file -> depth == 1 && tree.irregular.contains(file.path()));
        lister.found.sort(Comparator.comparing(Listed::path));
        lister.found.forEach(file -> tree.paths.add(file.path()));
        tree.stamps = lister.found.stream().mapToLong(Listed::stamp).toArray();
        return tree;
    }

    @Override
    public List<String> paths() {
        return Collections.unmodifiableList(paths);
    }

    @Override
    public Bytes read(String path) throws IOException {
        if (Collections.binarySearch(paths, path) < 0) {
            throw new NoSuchFileException(path);
        }
        Path file = FileNames.resolve(root, path);
        boolean isIrregular = irregular.contains(path);
        if (isIrregular) {
            file = follow(path, file);
        }
        long size = isIrregular ? Files.size(file) : largeFiles.getOrDefault(path, 0L);
        LargestFileTracker.reading(path, size);
        if (size > maxSize) {
            throw Limit.FILE_SIZE.exceeded(path, 0, "The file's size");
        }
        return Bytes.of(Files.readAllBytes(file));
    }

    /** Whether nobody has saved, added or removed a file at a path since the folder was listed. */
    public boolean isAsListed(String path) throws IOException {
        int at = Collections.binarySearch(paths, path);
        Path file = FileNames.resolve(root, path);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return at < 0;
        }
        BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        return at < 0 ? now.isDirectory() : stampOf(now) == stamps[at];
    }

    private static long stampOf(BasicFileAttributes file) {
        return (file.lastModifiedTime().to(TimeUnit.NANOSECONDS) * 1_000_003 + file.size()) * 1_000_003
                + Objects.hashCode(file.fileKey());
    }

    @Override
    public boolean isExecutable(String path) {
        return root.getFileSystem().supportedFileAttributeViews().contains("posix")
                && Files.isExecutable(FileNames.resolve(root, path));
    }

    private Path follow(String path, Path link) throws IOException {
        Path real = Files.exists(link) ? link.toRealPath() : null;
        if (real == null || !real.startsWith(root) || hasReservedName(root.relativize(real))) {
            String message = "The symbolic link does not lead to a file of this repository, so it is not followed. "
                    + "Replace it with the file, or remove it.";
            throw new FormatException(
                    Diagnostic.error(Codes.UNSAFE_PATH, message).in(path));
        }
        if (!Files.isRegularFile(real)) {
            String message = "This is a link to a folder, a pipe or a device. Only files are read.";
            throw new FormatException(
                    Diagnostic.error(Codes.UNREADABLE, message).in(path));
        }
        return real;
    }

    private static boolean hasReservedName(Path relative) {
        for (Path name : relative) {
            if (SafePaths.isReserved(name.toString())) {
                return true;
            }
        }
        return false;
    }

    private final class Lister extends SimpleFileVisitor<Path> {
        private final List<Listed> found = new ArrayList<>();
        private final Deque<String> folders = new ArrayDeque<>();

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (folders.isEmpty()) {
                folders.push("");
                return FileVisitResult.CONTINUE;
            }
            String name = FileNames.nameOf(folder);
            if (SafePaths.isReserved(name)) {
                return FileVisitResult.SKIP_SUBTREE;
            }
            if (attributes.isOther()) {
                // A junction on Windows: a link that the walk would otherwise follow.
                visitFile(folder, attributes);
                return FileVisitResult.SKIP_SUBTREE;
            }
            folders.push(folders.element() + name + "/");
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = FileNames.nameOf(file);
            if (!SafePaths.isReserved(name)) {
                String path = folders.element() + name;
                found.add(new Listed(path, stampOf(attributes)));
                if (!attributes.isRegularFile()) {
                    irregular.add(path);
                } else if (attributes.size() > Math.min(maxSize, LARGE)) {
                    largeFiles.put(path, attributes.size());
                }
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) throws IOException {
            folders.pop();
            return super.postVisitDirectory(folder, failure);
        }
    }
}
