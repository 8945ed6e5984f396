package dev.abapformats.engine.repository;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.RepositoryIndex;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.files.FileNames;
import dev.abapformats.engine.files.FolderTree;
import dev.abapformats.engine.files.PartialTree;
import dev.abapformats.engine.plugin.GuardedFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The repository that a source is only a folder of.
 *
 * @param folder the repository's folder
 * @param below the source's path in it, ending in a slash
 */
public record EnclosingRepository(Path folder, String below) {

    /**
     * Looks upwards from a folder, to the first that has the format's descriptor, or else the last in an unbroken
     * line that each describe a package. It stays within the git work tree, and lists no other folder's depths.
     */
    public static Optional<EnclosingRepository> of(GuardedFormat format, Source source, FileTree files)
            throws IOException {
        Optional<Path> start = source.path().filter(Files::isDirectory);
        if (start.isEmpty()) {
            return Optional.empty();
        }
        Optional<EnclosingRepository> found = Optional.empty();
        String below = "";
        boolean isInPackage = true;
        for (Path inner = start.get().toRealPath(), outer = inner.getParent();
                outer != null && !Files.exists(inner.resolve(".git"));
                inner = outer, outer = outer.getParent()) {
            below = FileNames.nameOf(inner) + "/" + below;
            EnclosingRepository candidate = new EnclosingRepository(outer, below);
            try {
                RepositoryIndex own = candidate.index(format, new MemoryTree(Map.of()));
                boolean isDescribed = !own.descriptors().isEmpty();
                boolean isPackage =
                        isInPackage && own.objects().stream().anyMatch(entry -> PackageObjects.is(entry.key()));
                isInPackage = isPackage;
                if ((isDescribed || isPackage)
                        && candidate.index(format, files).objects().stream().anyMatch(candidate::holds)) {
                    found = Optional.of(candidate);
                    if (isDescribed) {
                        break;
                    }
                }
            } catch (IOException | FormatException noRepositoryThatCanBeRead) {
                // One further up may be.
            }
        }
        return found;
    }

    /** Indexes the whole repository. */
    public OpenRepository open(GuardedFormat format, Map<String, String> options, String rootPackage)
            throws IOException {
        return OpenRepository.index(format, FolderTree.of(folder), options, rootPackage);
    }

    /** Whether an object of the repository has files in the source's folder. */
    public boolean holds(ObjectEntry entry) {
        return entry.files().stream().anyMatch(path -> path.startsWith(below));
    }

    /** Indexes the files that lie directly in the folder, with the source's in their place. */
    private RepositoryIndex index(GuardedFormat format, FileTree source) throws IOException {
        FileTree own = FolderTree.withoutSubfolders(folder);
        List<String> paths = Stream.concat(
                        own.paths().stream(), source.paths().stream().map(path -> below + path))
                .toList();
        FileTree tree = new PartialTree(
                path -> path.startsWith(below) ? source.read(path.substring(below.length())) : own.read(path), paths);
        return OpenRepository.index(format, tree, Map.of(), "").index();
    }
}
