package dev.abapformats.ui.menu;

import dev.abapformats.ui.wizard.MergeWizard;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;

/** Opens the wizard that merges. */
public final class MergeHandler extends ContainerHandler {
    @Override
    void run(IContainer container, Shell shell) {
        new WizardDialog(shell, new MergeWizard(container)).open();
    }
}
