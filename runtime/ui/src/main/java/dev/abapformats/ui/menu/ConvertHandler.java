package dev.abapformats.ui.menu;

import dev.abapformats.ui.wizard.ConvertWizard;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;

/** Opens the wizard that converts. */
public final class ConvertHandler extends ContainerHandler {
    @Override
    void run(IContainer container, Shell shell) {
        new WizardDialog(shell, new ConvertWizard(container)).open();
    }
}
