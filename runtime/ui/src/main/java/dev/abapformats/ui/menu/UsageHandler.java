package dev.abapformats.ui.menu;

import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Jobs;
import dev.abapformats.ui.usage.Question;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Asks about the object of the file that is being edited, or is selected. */
public abstract class UsageHandler extends AbstractHandler {
    private final Question question;

    /** Shows what the object uses. */
    public static final class Uses extends UsageHandler {
        public Uses() {
            super(Question.USES);
        }
    }

    /** Shows where the object is used. */
    public static final class UsedBy extends UsageHandler {
        public UsedBy() {
            super(Question.USED_BY);
        }
    }

    private UsageHandler(Question question) {
        this.question = question;
    }

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        Object subject = HandlerUtil.getActivePart(event) instanceof IEditorPart editor
                ? editor.getEditorInput()
                : HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        if (Adapters.adapt(subject, IResource.class) instanceof IFile file
                && EngineServices.isAtHand()
                && Jobs.saveEditors(List.of(file.getProject()))) {
            question.ask(file, HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
        }
        return null;
    }
}
