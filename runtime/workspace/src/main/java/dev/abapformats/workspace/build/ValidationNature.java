package dev.abapformats.workspace.build;

import dev.abapformats.workspace.ProblemMarkers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Adds the {@link ValidationBuilder} to a project, and takes it away again. */
public final class ValidationNature implements IProjectNature {
    private @Nullable IProject project;

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
        ProblemMarkers.replace(getProject(), List.of());
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(IProject owner) {
        project = owner;
    }

    private void setBuilder(boolean present) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        List<ICommand> builders = new ArrayList<>(List.of(description.getBuildSpec()));
        builders.removeIf(builder -> builder.getBuilderName().equals(ValidationBuilder.ID));
        if (present) {
            ICommand builder = description.newCommand();
            builder.setBuilderName(ValidationBuilder.ID);
            builders.add(builder);
        }
        description.setBuildSpec(builders.toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }
}
