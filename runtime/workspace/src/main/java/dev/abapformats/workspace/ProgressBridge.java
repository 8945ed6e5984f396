package dev.abapformats.workspace;

import dev.abapformats.api.operations.Monitor;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;

/** Shows an operation's progress in Eclipse, and passes the user's cancellation on. */
final class ProgressBridge implements Monitor {
    private final SubMonitor whole;
    private SubMonitor current = SubMonitor.convert(null);
    private int reported;

    ProgressBridge(@Nullable IProgressMonitor monitor) {
        whole = SubMonitor.convert(monitor);
    }

    @Override
    public void progress(String task, int done, int total) {
        if (done == 0) {
            // How many tasks will follow is not known, so each takes most of what is left.
            current = whole.setWorkRemaining(10).newChild(8).setWorkRemaining(total);
            whole.subTask(task);
        } else {
            current.worked(done - reported);
        }
        reported = done;
    }

    @Override
    public boolean isCancelled() {
        return whole.isCanceled();
    }
}
