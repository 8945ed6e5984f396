package dev.abapformats.ui.menu;

import dev.abapformats.ui.support.Containers;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Jobs;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IContainer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A menu item for the selected project or folder. */
abstract class ContainerHandler extends AbstractHandler {
    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        IContainer container = Containers.firstOf(HandlerUtil.getCurrentStructuredSelection(event))
                .orElse(null);
        if (container != null && EngineServices.isAtHand() && Jobs.saveEditors(List.of(container))) {
            run(container, HandlerUtil.getActiveShell(event));
        }
        return null;
    }

    abstract void run(IContainer container, Shell shell);
}
