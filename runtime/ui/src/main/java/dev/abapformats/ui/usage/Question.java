package dev.abapformats.ui.usage;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.operations.Listing;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.usage.Reach;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Jobs;
import dev.abapformats.ui.support.Phrases;
import dev.abapformats.workspace.ContainerTree;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchPage;

/** What a user asks about the object that a file belongs to. */
public enum Question {
    USES,
    USED_BY;

    /** Answers it in a job, and then shows the view. */
    public void ask(IFile file, IWorkbenchPage page) {
        String name = (this == USES ? "Find what is used by " : "Find what uses ") + file.getName();
        Jobs.start(name, monitor -> {
            Answer answer = EngineServices.workspace().run(monitor, operations -> answer(operations, file));
            Jobs.onUiThread(() -> UsageView.show(answer, page));
            return answer.summary();
        });
    }

    /** The repository is the project, or else the outermost folder in which the file belongs to an object. */
    private Answer answer(Operations operations, IFile file) throws IOException, CoreException {
        file.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
        String reason = "";
        for (IContainer container : around(file).reversed()) {
            Source source = Source.of(ContainerTree.of(container));
            String path =
                    file.getFullPath().makeRelativeTo(container.getFullPath()).toString();
            Listing listing;
            try {
                listing = operations.list(source);
            } catch (FormatException e) {
                if (container instanceof IProject) {
                    reason = " " + Phrases.of(e.diagnostic());
                }
                continue;
            }
            for (ObjectEntry object : listing.objects()) {
                if (object.files().contains(path)) {
                    Source repository = source.withFormat(listing.format());
                    return this == USES
                            ? Answer.ofUses(container, operations.uses(repository, object.key(), Reach.DIRECT))
                            : Answer.ofUsers(container, operations.usedBy(repository, object.key(), Reach.DIRECT));
                }
            }
        }
        throw new CoreException(Status.error(Phrases.of(file) + " belongs to no ABAP object." + reason));
    }

    private static List<IContainer> around(IFile file) {
        return Stream.iterate(file.getParent(), folder -> folder.getType() != IResource.ROOT, IContainer::getParent)
                .toList();
    }
}
