package dev.abapformats.ui.wizard;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Form;
import dev.abapformats.ui.support.Jobs;
import dev.abapformats.ui.support.Phrases;
import dev.abapformats.workspace.PendingChange;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/** Works a change out in a job whenever it is shown, and says what it would do. Finishing writes exactly that. */
final class PreviewPage extends WizardPage {
    private static final int MOST_LINES_OPEN = 30;

    private final Supplier<Planning> planning;
    private @Nullable Tree tree;
    private @Nullable Label consequence;
    private @Nullable JobProgress progress;
    private @Nullable Job running;
    private @Nullable Plan plan;

    /** @param consequence what a loss means for a system, if anything is lost */
    record Plan(IContainer target, PendingChange<?> change, Preview preview, String consequence) {
        Plan(IContainer target, PendingChange<?> change, Preview preview, Conversion result) {
            this(target, change, preview, result.losses().isEmpty() ? "" : lossWarningOf(result.targetFormat()));
        }

        private static String lossWarningOf(String format) {
            return EngineServices.registry()
                    .getFormatPlugin(format)
                    .flatMap(FormatPlugin::lossWarning)
                    .orElse("");
        }
    }

    /** Made on the UI thread from the other pages, and run off it. */
    @FunctionalInterface
    interface Planning {
        Plan run(IProgressMonitor monitor) throws CoreException;
    }

    PreviewPage(Supplier<Planning> planning) {
        super("Preview", "Preview", null);
        this.planning = planning;
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = Form.in(parent);
        setControl(form);
        progress = new JobProgress(form, this::stop);
        tree = new Tree(form, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(720, 320)
                .applyTo(tree);
        consequence = Form.note(form, "");
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        abandon();
        plan = null;
        setPageComplete(false);
        if (visible) {
            show(new Preview("Nothing is written until you press Finish.", List.of()), "");
            // Later, so that the page is drawn before the work starts.
            getShell().getDisplay().asyncExec(this::prepare);
        }
    }

    /** Starts the job that writes. */
    void finish(String verb) {
        Plan ready = Objects.requireNonNull(plan);
        Jobs.start(verb + " " + Phrases.of(ready.target()), monitor -> {
            ready.change().apply(monitor);
            return Phrases.of(ready.target()) + " is written.";
        });
    }

    @Override
    public void dispose() {
        abandon();
        super.dispose();
    }

    private void prepare() {
        if (getControl().isDisposed() || !isCurrentPage() || running != null) {
            return;
        }
        Planning work = planning.get();
        JobProgress.Meter meter = new JobProgress.Meter();
        AtomicReference<Runnable> ending = new AtomicReference<>(this::showCancelled);
        Job job = Job.create("Preview: " + getWizard().getWindowTitle(), monitor -> {
            try {
                Plan made = work.run(meter.around(monitor));
                ending.set(() -> show(made));
            } catch (OperationCanceledException e) {
                return Status.CANCEL_STATUS;
            } catch (CoreException | RuntimeException e) {
                ending.set(() -> showFailure(e));
            }
            return Status.OK_STATUS;
        });
        // A job that is cancelled before it starts never runs, but this listener still hears of it.
        job.addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                Jobs.onUiThread(() -> ended(job, Objects.requireNonNull(ending.get())));
            }
        });
        running = job;
        job.schedule();
        progress().setVisible(true);
        progress().follow(job, meter);
    }

    private void ended(Job job, Runnable ending) {
        if (job.equals(running) && !getControl().isDisposed()) {
            running = null;
            progress().setVisible(false);
            ending.run();
        }
    }

    private void stop() {
        if (running != null) {
            running.cancel();
        }
    }

    /** The user has left the page, so whatever the job still yields is ignored. */
    private void abandon() {
        stop();
        running = null;
    }

    private JobProgress progress() {
        return Objects.requireNonNull(progress);
    }

    private void showCancelled() {
        setMessage("Cancelled. Nothing was written. Go back, and on again, for a new preview.");
    }

    private void showFailure(Exception cause) {
        setErrorMessage("Nothing was written. Go back to change what you chose.");
        if (cause instanceof CoreException refusal) {
            Jobs.showFailure(getWizard().getWindowTitle(), refusal.getStatus().getMessage());
        } else {
            StatusManager.getManager()
                    .handle(Status.error("The preview failed.", cause), StatusManager.LOG | StatusManager.SHOW);
        }
    }

    private void show(Plan ready) {
        plan = ready;
        show(ready.preview(), ready.consequence());
        setPageComplete(true);
    }

    private void show(Preview preview, String note) {
        Tree list = Objects.requireNonNull(tree);
        list.removeAll();
        for (Preview.Group group : preview.groups()) {
            TreeItem heading = new TreeItem(list, SWT.NONE);
            heading.setText(group.title() + " (" + group.lines().size() + ")");
            if (group.isWarning()) {
                heading.setImage(JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_WARNING));
            }
            group.lines().forEach(line -> new TreeItem(heading, SWT.NONE).setText(line));
            heading.setExpanded(group.isWarning() && group.lines().size() <= MOST_LINES_OPEN);
        }
        Objects.requireNonNull(consequence).setText(LegacyActionTools.escapeMnemonics(note));
        list.getParent().layout();
        setErrorMessage(null);
        setMessage(preview.summary(), preview.hasWarnings() ? WARNING : NONE);
    }
}
