package dev.abapformats.workspace;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import dev.abapformats.api.operations.Validation;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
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
        } catch (FormatException | IOException e) {
            throw EclipseFailures.of(e);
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
            throw EclipseFailures.saying(
                    source.getFullPath() + " and " + target.getFullPath() + " overlap. Keep them apart.");
        }
        return write(target, format, monitor, (monitored, to) -> monitored.convert(sourceOf(source), to));
    }

    /** A container as a source, refreshed first. */
    public static Source sourceOf(IContainer container) throws CoreException {
        container.refreshLocal(IResource.DEPTH_INFINITE, null);
        // By its place on the disk, a folder can be recognised as a part of a repository.
        IPath place = container instanceof IProject ? null : container.getLocation();
        return place == null
                ? Source.of(ContainerTree.of(container))
                : Source.of(place.toFile().toPath());
    }

    /**
     * Writes into a project or folder, updating the repository that it may hold. The result is worked out in memory.
     * Then the files that differ are changed in one workspace operation, which keeps their local history. If that fails,
     * or the user cancels, the container stays as it was.
     */
    public Conversion write(IContainer target, String format, @Nullable IProgressMonitor monitor, Writing writing)
            throws CoreException {
        if (!target.getProject().exists()) {
            throw EclipseFailures.saying("The project " + target.getProject().getName() + " does not exist.");
        }
        return exclusively(target, monitor, inner -> {
            PendingChange<Conversion> change = prepare(target, format, inner, writing);
            change.apply(null);
            return change.result();
        });
    }

    /** Works out what {@link #write} would do, and writes nothing yet. The target's project need not exist. */
    public PendingChange<Conversion> prepare(
            IContainer target, String format, @Nullable IProgressMonitor monitor, Writing writing)
            throws CoreException {
        return run(monitor, monitored -> {
            Snapshot before = Snapshot.of(target);
            Conversion result = writing.to(monitored, before.asTarget(format));
            return new PendingChange<>(before, result, result.applied() ? result.files() : null);
        });
    }

    /** Works out a {@linkplain Operations#merge merge} into the repository of a container, and writes nothing yet. */
    public PendingChange<Merge> prepareMerge(
            Source base, Source theirs, IContainer target, Preference preference, @Nullable IProgressMonitor monitor)
            throws CoreException {
        return run(monitor, monitored -> {
            Snapshot before = Snapshot.of(target);
            Merge result = monitored.merge(base, theirs, Target.memory("", before.files()), preference);
            return new PendingChange<>(
                    before, result, result.update().applied() ? result.update().files() : null);
        });
    }

    /**
     * Validates the repository in a container, and renews its {@link ProblemMarkers}.
     *
     * @param files the files whose objects are of interest, or none for all. The markers of other objects stay
     */
    public Validation validate(IContainer container, Collection<IFile> files, @Nullable IProgressMonitor monitor)
            throws CoreException {
        return run(monitor, monitored -> new ContainerCheck(monitored, container, files).validate());
    }

    /**
     * {@linkplain Operations#normalize Normalizes} the repository in a container. The files keep their local history, and
     * if one cannot be written, the others are put back.
     *
     * @param files the files to rewrite if they need it, or none for all
     * @return the paths of those that were rewritten
     */
    public List<String> normalize(IContainer container, Collection<IFile> files, @Nullable IProgressMonitor monitor)
            throws CoreException {
        return exclusively(container, monitor, inner -> {
            container.refreshLocal(IResource.DEPTH_INFINITE, null);
            return run(inner, monitored -> new ContainerCheck(monitored, container, files).normalize());
        });
    }

    private interface Step<T> {
        T run(IProgressMonitor monitor) throws CoreException;
    }

    /** Nothing else changes the workspace meanwhile, and listeners hear of the changes once. */
    private static <T> T exclusively(IContainer container, @Nullable IProgressMonitor monitor, Step<T> step)
            throws CoreException {
        AtomicReference<T> result = new AtomicReference<>();
        IWorkspace workspace = container.getWorkspace();
        workspace.run(inner -> result.set(step.run(inner)), workspace.getRoot(), IWorkspace.AVOID_UPDATE, monitor);
        return Objects.requireNonNull(result.get());
    }
}
