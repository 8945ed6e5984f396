package dev.abapformats.ui.compare;

import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.DiffOptions;
import dev.abapformats.ui.source.SourceChoice;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Jobs;
import dev.abapformats.ui.support.Phrases;
import dev.abapformats.workspace.WorkspaceOperations;
import java.util.List;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;

/** The input of the compare editor: a container on the left, and what it is compared with on the right. */
public final class Comparison extends CompareEditorInput {
    private final DiffNode tree;

    private Comparison(String left, String right, Diff diff) {
        super(new CompareConfiguration());
        tree = DiffTree.of(diff);
        setTitle(left + " and " + right);
        getCompareConfiguration().setLeftLabel(left + " (" + diff.newFormat() + ")");
        getCompareConfiguration().setRightLabel(right + " (" + diff.oldFormat() + ")");
        getCompareConfiguration().setLeftEditable(false);
        getCompareConfiguration().setRightEditable(false);
    }

    /** Compares in a job, and then opens the editor. */
    public static void open(IContainer container, SourceChoice other) {
        String name = Phrases.of(container);
        Jobs.start("Compare " + name, monitor -> {
            Diff diff = EngineServices.workspace()
                    .run(
                            monitor,
                            operations -> operations.diff(
                                    other.open(),
                                    WorkspaceOperations.sourceOf(container),
                                    new DiffOptions(List.of(), true)));
            other.wasRead();
            Comparison input = new Comparison(name, other.toString(), diff);
            Jobs.onUiThread(() -> CompareUI.openCompareEditor(input));
            return "Objects: " + diff.objects().size() + " different, " + diff.equal() + " equal.";
        });
    }

    /** With none, Eclipse says that there are no differences. */
    @Override
    protected @Nullable Object prepareInput(IProgressMonitor monitor) {
        return tree.hasChildren() ? tree : null;
    }
}
