package dev.abapformats.ui.menu;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.operations.Validation;
import dev.abapformats.api.support.Plural;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Jobs;
import dev.abapformats.ui.support.Phrases;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Validates once, and shows the Problems view if it found anything. */
public final class ValidateHandler extends ContainerHandler {
    @Override
    void run(IContainer container, Shell shell) {
        Jobs.start("Validate " + Phrases.of(container), monitor -> {
            container.refreshLocal(IResource.DEPTH_INFINITE, null);
            Validation result = EngineServices.workspace().validate(container, List.of(), monitor);
            if (!result.diagnostics().isEmpty()) {
                Jobs.onUiThread(ValidateHandler::showProblems);
            }
            return Plural.count(result.objects(), "object") + " checked: "
                    + Plural.count(result.count(Severity.ERROR), "error") + ", "
                    + Plural.count(result.count(Severity.WARNING), "warning") + ", "
                    + Plural.count(result.count(Severity.INFO), "note") + ".";
        });
    }

    private static void showProblems() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        try {
            if (window != null && window.getActivePage() != null) {
                window.getActivePage().showView(IPageLayout.ID_PROBLEM_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
            }
        } catch (PartInitException e) {
            Jobs.showFailure("Validate", e.getStatus().getMessage());
        }
    }
}
