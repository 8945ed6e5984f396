package dev.abapformats.workspace;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.jspecify.annotations.Nullable;

/** Takes a container from one tree of files to another, or leaves it as it was. */
final class ContainerChange {
    private final IContainer container;
    private final Deque<Step> undo = new ArrayDeque<>();

    private interface Step {
        void run() throws CoreException;
    }

    /** One file that differs. Content that is null does not exist. */
    private record Edit(
            IFile file, @Nullable Bytes before, @Nullable Bytes after) {}

    ContainerChange(IContainer container) {
        this.container = container;
    }

    /** Takes no monitor: once the first file is written, stopping would leave the container half changed. */
    void apply(FileTree before, MemoryTree after) throws CoreException, IOException {
        List<Edit> edits = edits(before, after);
        IFile[] existing = edits.stream().map(Edit::file).filter(IFile::exists).toArray(IFile[]::new);
        IStatus permission = container.getWorkspace().validateEdit(existing, null);
        if (!permission.isOK()) {
            throw new CoreException(permission);
        }
        try {
            for (Edit edit : edits) {
                set(edit.file(), edit.after());
                undo.push(() -> set(edit.file(), edit.before()));
            }
        } catch (CoreException | RuntimeException failure) {
            rollBack(failure);
            throw failure;
        }
    }

    /** Deletions come first, so that a name may change its case on a file system that ignores case. */
    private List<Edit> edits(FileTree before, MemoryTree after) throws IOException {
        List<Edit> edits = new ArrayList<>();
        Set<String> existing = new LinkedHashSet<>(before.paths());
        for (String path : existing) {
            if (!after.files().containsKey(path)) {
                edits.add(new Edit(writable(path), before.read(path), null));
            }
        }
        for (String path : after.paths()) {
            Bytes earlier = existing.contains(path) ? before.read(path) : null;
            if (!after.read(path).equals(earlier) && isRepositoryFile(path)) {
                edits.add(new Edit(writable(path), earlier, after.read(path)));
            }
        }
        return edits;
    }

    /** A source may bring the settings of some other Eclipse project along. They must not replace this one's. */
    private boolean isRepositoryFile(String path) {
        IResource top = container.getFile(new org.eclipse.core.runtime.Path(null, path).uptoSegment(1));
        return top.isLinked() || ContainerTree.isContent(top);
    }

    private IFile writable(String path) throws IOException {
        IFile file = container.getFile(new org.eclipse.core.runtime.Path(null, path));
        for (IResource above = file; !above.equals(container); above = above.getParent()) {
            if (above.isLinked()) {
                throw new FormatException(Diagnostic.error(
                                Codes.UNSAFE_PATH, "The linked resource " + above.getFullPath() + " is in the way.")
                        .in(path));
            }
        }
        ContainerTree.requireInside(file, container, path);
        return file;
    }

    private void set(IFile file, @Nullable Bytes content) throws CoreException {
        if (content == null) {
            file.delete(IResource.KEEP_HISTORY, null);
            prune(file.getParent());
        } else if (file.exists()) {
            file.setContents(new ByteArrayInputStream(content.toArray()), IResource.KEEP_HISTORY, null);
        } else {
            create(file.getParent());
            file.create(new ByteArrayInputStream(content.toArray()), IResource.NONE, null);
        }
    }

    private void create(IContainer parent) throws CoreException {
        if (!parent.exists() && parent instanceof IFolder folder) {
            create(folder.getParent());
            folder.create(IResource.NONE, true, null);
            undo.push(() -> folder.delete(IResource.NONE, null));
        }
    }

    private void prune(IContainer folder) throws CoreException {
        int all = IContainer.INCLUDE_HIDDEN | IContainer.INCLUDE_TEAM_PRIVATE_MEMBERS;
        if (!folder.equals(container) && folder.members(all).length == 0) {
            folder.delete(IResource.NONE, null);
            prune(folder.getParent());
        }
    }

    private void rollBack(Exception failure) {
        for (Step step : List.copyOf(undo)) {
            try {
                step.run();
            } catch (CoreException e) {
                failure.addSuppressed(e);
            }
        }
    }
}
