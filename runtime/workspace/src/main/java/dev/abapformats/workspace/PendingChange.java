package dev.abapformats.workspace;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import java.io.IOException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;

/**
 * A change of a project or folder that is worked out and not yet made. What is applied is exactly what the result told,
 * so a user can look first.
 *
 * @param <T> the result of the operation
 */
public final class PendingChange<T> {
    private final Snapshot before;
    private final T result;
    private final @Nullable MemoryTree after;

    /** @param after null if the operation refused to write */
    PendingChange(Snapshot before, T result, @Nullable MemoryTree after) {
        this.before = before;
        this.result = result;
        this.after = after;
    }

    /** What the operation would do. */
    public T result() {
        return result;
    }

    /**
     * Changes the files that differ in one workspace operation, which keeps their local history, and creates the project
     * if there is none. If that fails, or the container has changed in the meantime, it stays as it is.
     */
    public void apply(@Nullable IProgressMonitor monitor) throws CoreException {
        MemoryTree files = after;
        if (files == null) {
            return;
        }
        IWorkspace workspace = before.container().getWorkspace();
        workspace.run(inner -> write(files), workspace.getRoot(), IWorkspace.AVOID_UPDATE, monitor);
    }

    private void write(MemoryTree files) throws CoreException {
        IContainer container = before.container();
        IProject project = container.getProject();
        try {
            if (!Snapshot.of(container).stamps().equals(before.stamps())) {
                throw EclipseFailures.saying(
                        container.getFullPath() + " has changed in the meantime, so nothing was written. Try again.");
            }
            if (project.exists()) {
                new ContainerChange(container).apply(before.files(), files);
            } else {
                fill(project, before.files(), files);
            }
        } catch (IOException | FormatException e) {
            throw EclipseFailures.of(e);
        }
    }

    private void fill(IProject project, FileTree none, MemoryTree files) throws CoreException, IOException {
        project.create(null);
        try {
            project.open(null);
            new ContainerChange(before.container()).apply(none, files);
        } catch (CoreException | IOException | RuntimeException failure) {
            project.delete(true, true, null);
            throw failure;
        }
    }
}
