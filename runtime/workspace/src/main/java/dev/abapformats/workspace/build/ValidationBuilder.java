package dev.abapformats.workspace.build;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.workspace.ProblemMarkers;
import dev.abapformats.workspace.WorkspaceOperations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ServiceCaller;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.jspecify.annotations.Nullable;

/** Validates the objects whose files were saved; if a file came or went, the whole project. */
public final class ValidationBuilder extends IncrementalProjectBuilder {
    static final String ID = "dev.abapformats.workspace.builder";

    private static final ServiceCaller<Operations> ENGINE =
            new ServiceCaller<>(ValidationBuilder.class, Operations.class);

    /**
     * The messages about missing objects after the last build, or null before the first. They cannot be read off the
     * markers later, since an editor deletes a marker together with its line.
     */
    private @Nullable Set<String> missing;

    @Override
    protected IProject @Nullable [] build(int kind, @Nullable Map<String, String> arguments, IProgressMonitor monitor)
            throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        List<IFile> edited = new ArrayList<>();
        if (delta == null || !collectEdits(delta, edited)) {
            validate(List.of(), monitor);
            missing = markedAsMissing();
        } else if (!edited.isEmpty()) {
            validate(edited, monitor);
            // A missing object is marked only at its first use. If that has gone, other objects may still use it.
            if (missing == null || !markedAsMissing().containsAll(missing)) {
                validate(List.of(), monitor);
            }
            missing = markedAsMissing();
        }
        return null;
    }

    private Set<String> markedAsMissing() throws CoreException {
        return Stream.of(getProject().findMarkers(ProblemMarkers.TYPE, true, IResource.DEPTH_INFINITE))
                .filter(marker -> marker.getAttribute(ProblemMarkers.CODE, "").equals(Codes.MISSING_OBJECT))
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .collect(Collectors.toSet());
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        ProblemMarkers.replace(getProject(), List.of());
    }

    @Override
    public ISchedulingRule getRule(int kind, @Nullable Map<String, String> arguments) {
        return getProject();
    }

    /** Says whether edits are all that happened. */
    private static boolean collectEdits(IResourceDelta delta, List<IFile> edited) {
        if (delta.getResource().getName().equals(".git")) {
            return true;
        }
        if (delta.getKind() != IResourceDelta.CHANGED) {
            return false;
        }
        if (delta.getResource() instanceof IFile file && (delta.getFlags() & IResourceDelta.CONTENT) != 0) {
            edited.add(file);
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            if (!collectEdits(child, edited)) {
                return false;
            }
        }
        return true;
    }

    /** What keeps the whole project from being validated is a problem of the project, and no failure of the build. */
    private void validate(List<IFile> edited, IProgressMonitor monitor) throws CoreException {
        Operations operations = ENGINE.current().orElse(null);
        if (operations == null) {
            giveUp(Diagnostic.error(Codes.PLUGIN_FAILED, "The bundle dev.abapformats.engine is not running."));
            return;
        }
        try {
            new WorkspaceOperations(operations).validate(getProject(), edited, monitor);
        } catch (CoreException e) {
            giveUp(
                    e.getCause() instanceof FormatException refusal
                            ? refusal.diagnostic()
                            : Diagnostic.error(Codes.UNREADABLE, e.getStatus().getMessage()));
        } catch (OperationCanceledException e) {
            forgetLastBuiltState();
            throw e;
        }
    }

    private void giveUp(Diagnostic cause) throws CoreException {
        ProblemMarkers.replace(getProject(), List.of(cause));
        forgetLastBuiltState();
    }
}
