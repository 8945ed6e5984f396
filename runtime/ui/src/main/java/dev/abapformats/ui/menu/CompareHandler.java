package dev.abapformats.ui.menu;

import dev.abapformats.ui.wizard.CompareWizard;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks what to compare with. */
public final class CompareHandler extends ContainerHandler {
    @Override
    void run(IContainer container, Shell shell) {
        new WizardDialog(shell, new CompareWizard(container)).open();
    }
}
