package dev.abapformats.ui.menu;

import dev.abapformats.api.support.Plural;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Jobs;
import dev.abapformats.ui.support.Phrases;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.swt.widgets.Shell;

/** Rewrites files in their format's own layout. */
public final class NormalizeHandler extends ContainerHandler {
    @Override
    void run(IContainer container, Shell shell) {
        Jobs.start("Normalize " + Phrases.of(container), monitor -> {
            List<String> rewritten = EngineServices.workspace().normalize(container, List.of(), monitor);
            return Plural.count(rewritten.size(), "file") + " rewritten.";
        });
    }
}
