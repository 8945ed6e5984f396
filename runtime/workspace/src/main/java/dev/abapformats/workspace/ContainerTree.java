package dev.abapformats.workspace;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.toolkit.text.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * The files of a project or folder, listed as the workspace knew them when the tree was made. What is not the
 * repository's content is left out: {@code .git}, a project's {@code .project} and {@code .settings}, and linked
 * resources. A symbolic link that leads out of the container, or into its {@code .git}, is listed, but cannot be read.
 */
public final class ContainerTree implements FileTree {
    private static final Set<String> PROJECT_FILES = Set.of(".project", ".settings");

    private final IContainer container;
    private final Map<String, IFile> files = new TreeMap<>();

    private ContainerTree(IContainer container) {
        this.container = container;
    }

    /**
     * Lists a container.
     *
     * @throws CoreException if it does not exist, or is a closed project
     */
    public static ContainerTree of(IContainer container) throws CoreException {
        ContainerTree tree = new ContainerTree(container);
        tree.list(container, "");
        return tree;
    }

    @Override
    public List<String> paths() {
        return List.copyOf(files.keySet());
    }

    @Override
    public Bytes read(String path) throws IOException {
        IFile file = files.get(path);
        if (file == null) {
            throw new NoSuchFileException(path);
        }
        requireInside(file, container, path);
        IPath location = file.getLocation();
        if (location != null && location.toFile().exists() && !location.toFile().isFile()) {
            String message = "This is a link to a folder, a pipe or a device. Only files are read.";
            throw new FormatException(
                    Diagnostic.error(Codes.UNREADABLE, message).in(path));
        }
        int limit = (int) Math.min(Limit.FILE_SIZE.value(), Integer.MAX_VALUE);
        try (InputStream in = file.getContents(true)) {
            byte[] content = in.readNBytes(limit);
            if (in.read() >= 0) {
                throw Limit.FILE_SIZE.exceeded(path, 0, "The file's size");
            }
            return Bytes.of(content);
        } catch (CoreException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Whether a resource is the repository's content rather than git's or Eclipse's. */
    static boolean isContent(IResource resource) {
        boolean isProjectFile = resource.getParent() instanceof IProject && PROJECT_FILES.contains(resource.getName());
        return !isProjectFile && !resource.isLinked() && !resource.getName().equalsIgnoreCase(".git");
    }

    /** Refuses a resource, which need not exist yet, if symbolic links put it outside a container. */
    static void requireInside(IResource resource, IContainer container, String path) throws IOException {
        if (leadsOutside(resource, container)) {
            throw new FormatException(Diagnostic.error(
                            Codes.UNSAFE_PATH,
                            "A symbolic link leads out of the files of " + container.getFullPath()
                                    + ", so it is not followed. Replace it with the file, or remove it.")
                    .in(path));
        }
    }

    private void list(IContainer folder, String prefix) throws CoreException {
        for (IResource member : folder.members(IContainer.INCLUDE_HIDDEN)) {
            if (!isContent(member)) {
                continue;
            }
            String path = prefix + member.getName();
            if (member instanceof IFile file) {
                files.put(path, file);
            } else if (isSymbolicLink(member)) {
                files.put(path, member.getWorkspace().getRoot().getFile(member.getFullPath()));
            } else {
                list((IContainer) member, path + "/");
            }
        }
    }

    private static boolean isSymbolicLink(IResource resource) {
        IPath location = resource.getLocation();
        return location != null && Files.isSymbolicLink(location.toFile().toPath());
    }

    private static boolean leadsOutside(IResource resource, IContainer container) throws IOException {
        IPath location = resource.getLocation();
        IPath root = container.getLocation();
        if (location == null || root == null || !root.toFile().exists()) {
            return false;
        }
        Path existing = location.toFile().toPath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.exists(existing)) {
            return true;
        }
        Path realRoot = root.toFile().toPath().toRealPath();
        Path real = existing.toRealPath();
        return !real.startsWith(realRoot) || real.startsWith(realRoot.resolve(".git"));
    }
}
