package dev.abapformats.ui.wizard;

import dev.abapformats.ui.compare.Comparison;
import dev.abapformats.ui.support.Phrases;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.wizard.Wizard;

/** Asks what to compare a project or folder with, and opens the compare editor. */
public final class CompareWizard extends Wizard {
    private final IContainer container;
    private final SourcePage other = new SourcePage("Compare with", "The other repository, in any format.", "", null);

    public CompareWizard(IContainer container) {
        this.container = container;
        setWindowTitle("Compare " + Phrases.of(container));
    }

    @Override
    public void addPages() {
        addPage(other);
    }

    @Override
    public boolean performFinish() {
        Comparison.open(container, other.choice());
        return true;
    }
}
