package dev.abapformats.ui.wizard;

import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Target;
import dev.abapformats.ui.source.SourceChoice;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Jobs;
import dev.abapformats.ui.support.Phrases;
import dev.abapformats.workspace.PendingChange;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;

/** Converts a repository into a project or folder. It is in the context menu, and under File, Import. */
public final class ConvertWizard extends Wizard implements IImportWizard {
    private final TargetPage target = new TargetPage(() -> source().choice());
    private final PreviewPage preview = new PreviewPage(this::planning);
    private String initial = "";

    /** For the Import dialog. */
    public ConvertWizard() {
        setWindowTitle("Convert ABAP Repository");
    }

    public ConvertWizard(IContainer source) {
        this();
        initial = Phrases.of(source);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {}

    @Override
    public void addPages() {
        if (EngineServices.isAtHand()) {
            addPage(new SourcePage("Source", "The repository to convert. It is not changed.", initial, null));
            addPage(target);
            addPage(preview);
        }
    }

    @Override
    public boolean performFinish() {
        preview.finish("Convert to");
        return true;
    }

    private SourcePage source() {
        return (SourcePage) getStartingPage();
    }

    private PreviewPage.Planning planning() {
        SourceChoice from = source().choice();
        IContainer into = target.container();
        String format = target.format();
        UnaryOperator<Target> settings = target.settings();
        boolean isSaved = Jobs.saveEditors(
                Stream.concat(from.container().stream(), Stream.of(into)).toList());
        return monitor -> {
            if (!isSaved) {
                throw new OperationCanceledException();
            }
            PendingChange<Conversion> change = EngineServices.workspace()
                    .prepare(
                            into,
                            format,
                            monitor,
                            (operations, to) -> operations.convert(from.open(), settings.apply(to)));
            from.wasRead();
            return new PreviewPage.Plan(into, change, Preview.of(change.result()), change.result());
        };
    }
}
