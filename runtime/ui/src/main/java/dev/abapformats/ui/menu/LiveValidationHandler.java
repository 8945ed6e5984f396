package dev.abapformats.ui.menu;

import dev.abapformats.ui.support.Jobs;
import dev.abapformats.workspace.LiveValidation;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Shell;

/** Turns validation on save on or off. */
public final class LiveValidationHandler extends ContainerHandler {
    @Override
    void run(IContainer container, Shell shell) {
        IProject project = container.getProject();
        Jobs.start("Validate " + project.getName() + " on save", monitor -> {
            boolean on = !project.hasNature(LiveValidation.NATURE);
            LiveValidation.turn(project, on, monitor);
            return project.getName() + (on ? " is" : " is not") + " validated on save.";
        });
    }
}
