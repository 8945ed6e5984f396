package dev.abapformats.ui.support;

import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;

/** Finds projects and folders. */
public final class Containers {
    private Containers() {}

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static Optional<IContainer> firstOf(IStructuredSelection selection) {
        return Adapters.adapt(selection.getFirstElement(), IResource.class) instanceof IContainer container
                ? Optional.of(container)
                : Optional.empty();
    }

    /** The container that a user spelled as {@code project} or {@code project/folder}. It need not exist. */
    public static Optional<IContainer> named(String text) {
        IPath path = new org.eclipse.core.runtime.Path(text.strip()).makeAbsolute();
        int kind = path.segmentCount() > 1 ? IResource.FOLDER : IResource.PROJECT;
        if (path.getDevice() != null
                || !ResourcesPlugin.getWorkspace()
                        .validatePath(path.toString(), kind)
                        .isOK()) {
            return Optional.empty();
        }
        return Optional.of(kind == IResource.FOLDER ? root().getFolder(path) : root().getProject(path.segment(0)));
    }

    /** Lets the user pick one, and gives its name. */
    public static Optional<String> choose(Shell shell) {
        ContainerSelectionDialog dialog =
                new ContainerSelectionDialog(shell, null, false, "Choose a project or folder:");
        dialog.showClosedProjects(false);
        return dialog.open() == Window.OK && dialog.getResult().length > 0
                ? Optional.of(((IPath) dialog.getResult()[0]).makeRelative().toString())
                : Optional.empty();
    }
}
