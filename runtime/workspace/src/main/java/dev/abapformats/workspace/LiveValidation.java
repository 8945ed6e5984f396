package dev.abapformats.workspace;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;

/** Validation on save: a project nature whose builder keeps the {@link ProblemMarkers} of a repository up to date. */
public final class LiveValidation {
    /** The id of the nature. */
    public static final String NATURE = "dev.abapformats.workspace.nature";

    private LiveValidation() {}

    /** Gives an open project the nature, or takes it away together with the markers. */
    public static void turn(IProject project, boolean on, @Nullable IProgressMonitor monitor) throws CoreException {
        IProjectDescription description = project.getDescription();
        List<String> natures = new ArrayList<>(List.of(description.getNatureIds()));
        natures.remove(NATURE);
        if (on) {
            natures.add(NATURE);
        }
        description.setNatureIds(natures.toArray(String[]::new));
        project.setDescription(description, monitor);
    }
}
