package dev.abapformats.site.driver;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;

/** What a user does in the workbench window: select, edit, save, and look at problems. */
final class Ide {
    private static final String PROBLEM = "dev.abapformats.workspace.problem";

    private final Robot robot;
    private final IWorkbenchPage page;

    Ide(Robot robot) throws InterruptedException {
        this.robot = robot;
        page = robot.await(
                "the window",
                () -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
        robot.act(() -> {
            window().setBounds(0, 0, 1280, 800);
            page.hideView(page.findViewReference(IPageLayout.ID_OUTLINE));
            page.showView(IPageLayout.ID_PROBLEM_VIEW);
        });
    }

    static IProject project(String name) {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    }

    /** Makes a project of a folder where it lies. */
    static IProject open(String name, String folder) throws CoreException {
        IProjectDescription description = ResourcesPlugin.getWorkspace().newProjectDescription(name);
        description.setLocationURI(Path.of(folder).toUri());
        IProject project = project(name);
        project.create(description, null);
        project.open(null);
        return project;
    }

    Shell window() {
        return page.getWorkbenchWindow().getShell();
    }

    IWorkbenchPage page() {
        return page;
    }

    /** Chooses an item of our context menu in the Project Explorer. */
    void menu(IResource resource, String item) throws InterruptedException {
        Tree tree = robot.await("the Project Explorer to show " + resource, () -> {
            focus();
            IViewPart explorer = page.showView(IPageLayout.ID_PROJECT_EXPLORER);
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(resource));
            Tree found = ((TreeViewer) explorer.getSite().getSelectionProvider()).getTree();
            return found.getSelectionCount() == 1 && resource.equals(found.getSelection()[0].getData()) ? found : null;
        });
        robot.menu(tree, "ABAP Formats", item);
    }

    /** Chooses an item of our context menu in the active text editor. */
    void editorMenu(String item) throws InterruptedException {
        Control text = robot.ask(() -> {
            focus();
            page.activate(page.getActiveEditor());
            return page.getActiveEditor().getAdapter(Control.class);
        });
        robot.menu(text, "ABAP Formats", item);
    }

    /** No window manager is there to give the window the focus back. */
    private void focus() {
        window().forceActive();
        window().notifyListeners(SWT.Activate, new Event());
    }

    /** The active editor's file, and the text that is selected there. */
    String selection() {
        return robot.ask(() -> page.getActiveEditor().getTitle() + ": "
                + ((ITextSelection) page.getActiveEditor()
                                .getSite()
                                .getSelectionProvider()
                                .getSelection())
                        .getText()
                        .strip());
    }

    /** Waits for the tree of the window that has a node at its top whose text starts like this. */
    Tree tree(String top) throws InterruptedException {
        return robot.await(
                top,
                () -> Robot.find(window(), Tree.class)
                        .filter(tree -> Stream.of(tree.getItems())
                                .anyMatch(item -> item.getText().startsWith(top)))
                        .findFirst()
                        .orElse(null));
    }

    /** Opens a group of the Problems view. */
    Tree problems(String group) throws InterruptedException {
        Tree problems = tree(group);
        robot.act(() -> {
            for (TreeItem item : problems.getItems()) {
                if (item.getText().startsWith(group)) {
                    Event expand = new Event();
                    expand.item = item;
                    problems.notifyListeners(SWT.Expand, expand);
                    item.setExpanded(true);
                }
            }
            problems.getColumn(0).setWidth(620);
        });
        return problems;
    }

    /** Changes a file in the text editor, and saves it. */
    void edit(IFile file, UnaryOperator<String> change) {
        type(file, change);
        save();
    }

    void type(IFile file, UnaryOperator<String> change) {
        robot.act(() -> {
            ITextEditor editor = (ITextEditor) IDE.openEditor(page, file, "org.eclipse.ui.DefaultTextEditor");
            IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
            document.set(change.apply(document.get()));
        });
    }

    void save() {
        robot.act(() -> page.saveEditor(page.getActiveEditor(), false));
    }

    /** Waits for a marker with a code. */
    IMarker marker(IResource resource, String code) throws InterruptedException {
        return robot.await("the marker " + code, () -> markerOf(resource, code));
    }

    void awaitNoMarker(IResource resource, String code) throws InterruptedException {
        robot.await("the marker " + code + " to go", () -> markerOf(resource, code) == null);
    }

    /** Waits until the jobs that a click or a save started have ended, and the build after them. */
    void awaitBuild() throws InterruptedException {
        robot.await("the jobs", () -> Stream.of(Job.getJobManager().find(null)).noneMatch(Job::isUser));
        Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
    }

    private static IMarker markerOf(IResource resource, String code) throws CoreException {
        return Stream.of(resource.findMarkers(PROBLEM, true, IResource.DEPTH_INFINITE))
                .filter(marker -> marker.getAttribute("code", "").equals(code))
                .findFirst()
                .orElse(null);
    }
}
