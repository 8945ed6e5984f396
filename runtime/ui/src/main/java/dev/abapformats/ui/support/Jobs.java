package dev.abapformats.ui.support;

import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Runs work in the background, and tells the user how it ended. */
public final class Jobs {
    /** Work that ends in a sentence for the status line. */
    @FunctionalInterface
    public interface Work {
        String run(IProgressMonitor monitor) throws CoreException;
    }

    private Jobs() {}

    /** A failure is the user's to see, in a dialog. It is no fault of Eclipse's, so it stays out of the error log. */
    public static void start(String name, Work work) {
        Job job = Job.create(name, monitor -> {
            try {
                String outcome = work.run(monitor);
                onUiThread(() -> showStatus(outcome));
            } catch (CoreException e) {
                onUiThread(() -> showFailure(name, e.getStatus().getMessage()));
            } catch (OperationCanceledException e) {
                return Status.CANCEL_STATUS;
            }
            return Status.OK_STATUS;
        });
        job.setUser(true);
        job.schedule();
    }

    public static void showFailure(String title, String message) {
        Shell parent = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        MessageDialog.openError(parent, title, LegacyActionTools.escapeMnemonics(message));
    }

    /** Offers to save the editors of these resources, and says whether to go on. */
    public static boolean saveEditors(List<? extends IResource> resources) {
        return IDE.saveAllEditors(resources.toArray(IResource[]::new), true);
    }

    public static void onUiThread(Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(action);
        }
    }

    private static void showStatus(String message) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        IWorkbenchPart part = window == null ? null : window.getPartService().getActivePart();
        if (part != null && part.getSite() instanceof IViewSite site) {
            site.getActionBars().getStatusLineManager().setMessage(message);
        } else if (part != null && part.getSite() instanceof IEditorSite site) {
            site.getActionBars().getStatusLineManager().setMessage(message);
        }
    }
}
