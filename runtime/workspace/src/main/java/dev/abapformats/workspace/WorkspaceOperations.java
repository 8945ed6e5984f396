package dev.abapformats.workspace;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Path;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The {@link Operations} in Eclipse's terms. Progress goes to an {@link IProgressMonitor}. Cancelling throws {@link
 * OperationCanceledException}, and a failure is a {@link CoreException} whose message is meant for the user; its cause is
 * the {@link FormatException} or {@link IOException}. Safe for use by several threads.
 */
public final class WorkspaceOperations {
    private final Operations operations;

    /**
     * Something to do with the operations.
     *
     * @param <T> its result
     */
    @ConsumerType
    @FunctionalInterface
    public interface Call<T> {
        /** Does it, with operations that report to the monitor. */
        T on(Operations operations) throws IOException, CoreException;
    }

    /** A conversion into the workspace. */
    @ConsumerType
    @FunctionalInterface
    public interface Writing {
        /** Converts or writes to the given target, or to a copy of it with options, and returns the result. */
        Conversion to(Operations operations, Target target) throws IOException, CoreException;
    }

    /** Wraps the service. */
    public WorkspaceOperations(Operations operations) {
        this.operations = operations;
    }

    /** Runs an operation that leaves the workspace as it is, such as a validation of a {@link ContainerTree}. */
    public <T> T run(@Nullable IProgressMonitor monitor, Call<T> call) throws CoreException {
        try {
            return call.on(operations.monitoredBy(new ProgressBridge(monitor)));
        } catch (CancellationException e) {
            throw new OperationCanceledException(e.getMessage());
        } catch (FormatException e) {
            Diagnostic cause = e.diagnostic();
            String place = cause.line() > 0 ? cause.file() + ":" + cause.line() : cause.file();
            throw failure(place.isEmpty() ? cause.message() : place + ": " + cause.message(), e);
        } catch (IOException e) {
            throw failure("Files cannot be reached: " + e.getMessage(), e);
        }
    }

    /**
     * Brings a container in step with another, in the format with this id. It is an {@linkplain Target#update() update}:
     * an object that the source no longer has is removed, unless the source is evidently not the whole
     * application, which is a failure. {@link #write} takes {@link Target#force()} and {@link Target#noDelete()}.
     */
    public Conversion convert(IContainer source, IContainer target, String format, @Nullable IProgressMonitor monitor)
            throws CoreException {
        if (source.contains(target) || target.contains(source)) {
            throw failure(source.getFullPath() + " and " + target.getFullPath() + " overlap. Keep them apart.", null);
        }
        return write(target, format, monitor, (monitored, to) -> {
            source.refreshLocal(IResource.DEPTH_INFINITE, null);
            // By its place on the disk, a folder can be recognised as a part of a repository.
            IPath place = source instanceof IProject ? null : source.getLocation();
            return monitored.convert(
                    place == null
                            ? Source.of(ContainerTree.of(source))
                            : Source.of(place.toFile().toPath()),
                    to);
        });
    }

    /**
     * Writes into a project or folder, updating the repository that it may hold. The result is worked out in memory.
     * Then the files that differ are changed in one workspace operation, which keeps their local history. If that fails,
     * or the user cancels, the container stays as it was.
     */
    public Conversion write(IContainer target, String format, @Nullable IProgressMonitor monitor, Writing writing)
            throws CoreException {
        AtomicReference<Conversion> result = new AtomicReference<>();
        target.getWorkspace()
                .run(
                        inner -> result.set(run(inner, monitored -> update(target, format, monitored, writing))),
                        target.getWorkspace().getRoot(),
                        IWorkspace.AVOID_UPDATE,
                        monitor);
        return Objects.requireNonNull(result.get());
    }

    private static Conversion update(IContainer target, String format, Operations operations, Writing writing)
            throws IOException, CoreException {
        target.refreshLocal(IResource.DEPTH_INFINITE, null);
        FileTree before =
                target.exists() || target instanceof IProject ? ContainerTree.of(target) : new MemoryTree(Map.of());
        for (String path : before.paths()) {
            ContainerTree.requireInside(target.getFile(new Path(null, path)), target, path);
        }
        // A write-only format takes no update, but can fill an empty container.
        Conversion result = writing.to(
                operations, before.paths().isEmpty() ? Target.memory(format) : Target.memory(format, before));
        if (result.applied()) {
            new ContainerChange(target).apply(before, result.files());
        }
        return result;
    }

    private static CoreException failure(String message, @Nullable Exception cause) {
        return new CoreException(new Status(IStatus.ERROR, WorkspaceOperations.class, message, cause));
    }
}
