package dev.abapformats.ui.wizard;

import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.ui.source.SourceChoice;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Form;
import dev.abapformats.ui.support.Phrases;
import dev.abapformats.workspace.PendingChange;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Brings the changes of another repository into a project or folder. */
public final class MergeWizard extends Wizard {
    private final IContainer target;
    private final SourcePage theirs;
    private final BasePage base;
    private final PreviewPage preview = new PreviewPage(this::planning);

    public MergeWizard(IContainer target) {
        this.target = target;
        theirs = new SourcePage("Their version", "The repository whose changes you want, in any format.", "", target);
        base = new BasePage(target);
        setWindowTitle("Merge into " + Phrases.of(target));
    }

    @Override
    public void addPages() {
        addPage(theirs);
        addPage(base);
        addPage(preview);
    }

    @Override
    public boolean performFinish() {
        preview.finish("Merge into");
        return true;
    }

    private PreviewPage.Planning planning() {
        SourceChoice from = base.choice();
        SourceChoice to = theirs.choice();
        Preference preference = base.preference;
        return monitor -> {
            PendingChange<Merge> change =
                    EngineServices.workspace().prepareMerge(from.open(), to.open(), target, preference, monitor);
            from.wasRead();
            to.wasRead();
            return new PreviewPage.Plan(
                    target, change, Preview.of(change.result()), change.result().update());
        };
    }

    private static final class BasePage extends SourcePage {
        private Preference preference = Preference.NONE;

        BasePage(IContainer target) {
            super("Common version", "The version that both come from, such as a revision of theirs.", "", target);
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            Combo conflicts = Form.row((Composite) getControl(), "&Conflicts:", row -> new Combo(row, SWT.READ_ONLY));
            List<Preference> choices = List.of(Preference.NONE, Preference.OURS, Preference.THEIRS);
            conflicts.setItems("Leave the object as it is", "Take our side", "Take their side");
            conflicts.select(0);
            conflicts.addListener(SWT.Selection, event -> preference = choices.get(conflicts.getSelectionIndex()));
        }
    }
}
