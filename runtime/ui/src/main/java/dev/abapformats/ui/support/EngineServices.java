package dev.abapformats.ui.support;

import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.registry.FormatListener;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.api.registry.Registration;
import dev.abapformats.api.source.SourceKind;
import dev.abapformats.workspace.WorkspaceOperations;
import java.util.List;
import org.eclipse.core.runtime.ServiceCaller;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;

/** The engine's services. */
public final class EngineServices {
    private static final ServiceCaller<Operations> OPERATIONS =
            new ServiceCaller<>(EngineServices.class, Operations.class);

    private EngineServices() {}

    /** Whether the engine runs. If not, the user is told. */
    public static boolean isAtHand() {
        boolean present = OPERATIONS.current().isPresent();
        if (!present) {
            Jobs.showFailure("abap-formats", "The bundle dev.abapformats.engine is not running. Restart Eclipse.");
        }
        return present;
    }

    public static FormatRegistry registry() {
        return OPERATIONS.current().orElseThrow().registry();
    }

    public static WorkspaceOperations workspace() {
        return new WorkspaceOperations(OPERATIONS.current().orElseThrow());
    }

    /** The schemes of the addresses that can be fetched, sorted. */
    public static List<String> schemes() {
        BundleContext context = FrameworkUtil.getBundle(EngineServices.class).getBundleContext();
        ServiceTracker<SourceKind, SourceKind> kinds = new ServiceTracker<>(context, SourceKind.class, null);
        kinds.open();
        try {
            return kinds.getTracked().values().stream()
                    .flatMap(kind -> kind.schemes().stream())
                    .sorted()
                    .toList();
        } finally {
            kinds.close();
        }
    }

    /** Runs something on the UI thread now, and whenever a format comes or goes while a widget lives. */
    public static void follow(Widget owner, Runnable refresh) {
        Display display = owner.getDisplay();
        Runnable ifAlive = () -> {
            if (!owner.isDisposed()) {
                refresh.run();
            }
        };
        Registration registration = registry().addListener(new FormatListener() {
            @Override
            public void arrived(RegisteredFormat format) {
                display.asyncExec(ifAlive);
            }

            @Override
            public void departed(RegisteredFormat format) {
                display.asyncExec(ifAlive);
            }
        });
        owner.addDisposeListener(event -> registration.close());
        refresh.run();
    }
}
