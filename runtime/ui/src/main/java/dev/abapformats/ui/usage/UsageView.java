package dev.abapformats.ui.usage;

import dev.abapformats.api.usage.Position;
import dev.abapformats.ui.support.Jobs;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Lists the places of the last {@link Answer}. A double click or Enter opens one. */
public final class UsageView extends ViewPart {
    private static final String ID = "dev.abapformats.ui.usage";
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private @Nullable Tree tree;

    private record Place(IFile file, int line) {}

    static void show(Answer answer, IWorkbenchPage page) {
        try {
            if (page.getWorkbenchWindow().getActivePage() != null && page.showView(ID) instanceof UsageView view) {
                view.fill(answer);
            }
        } catch (PartInitException e) {
            Jobs.showFailure("ABAP Uses", e.getStatus().getMessage());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        tree = new Tree(parent, SWT.FULL_SELECTION);
        tree.setHeaderVisible(true);
        for (String title : List.of("Object", "Place")) {
            TreeColumn column = new TreeColumn(tree, SWT.NONE);
            column.setText(title);
            column.setWidth(400);
        }
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item != null && event.item.getData() instanceof Place place) {
                open(place);
            }
        });
        setContentDescription("Right-click a file, and choose ABAP Formats > Uses or Used By.");
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(tree).setFocus();
    }

    private void fill(Answer answer) {
        Tree list = Objects.requireNonNull(tree);
        setContentDescription(answer.summary());
        list.removeAll();
        for (Answer.Group group : answer.groups()) {
            TreeItem heading = new TreeItem(list, SWT.NONE);
            heading.setText(group.title());
            for (Answer.Row row : group.rows()) {
                for (Position position : row.positions()) {
                    TreeItem item = new TreeItem(heading, SWT.NONE);
                    item.setText(new String[] {row.label(), position.toString()});
                    item.setData(
                            new Place(answer.repository().getFile(new Path(null, position.file())), position.line()));
                }
            }
            heading.setExpanded(true);
        }
        answer.doubts().forEach(doubt -> new TreeItem(list, SWT.NONE).setText(new String[] {"Not searched", doubt}));
    }

    /** By a marker, since each kind of editor knows how to go to one. */
    private void open(Place place) {
        try {
            IEditorDescriptor usual = IDE.getEditorDescriptor(place.file(), true, false);
            IMarker marker =
                    place.file().createMarker(IMarker.TEXT, Map.of(IMarker.LINE_NUMBER, Math.max(1, place.line())));
            try {
                IEditorPart editor = IDE.openEditor(
                        getSite().getPage(), place.file(), usual.isInternal() ? usual.getId() : TEXT_EDITOR);
                IDE.gotoMarker(editor, marker);
            } finally {
                marker.delete();
            }
        } catch (CoreException e) {
            Jobs.showFailure(getTitle(), e.getStatus().getMessage());
        }
    }
}
