package dev.abapformats.ui.wizard;

import dev.abapformats.ui.support.Form;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** Shows how far a job is while it runs, with a button that cancels it. */
final class JobProgress {
    private static final int REFRESH_MILLIS = 100;
    private static final int STEPS = 1000;

    private final Composite row;
    private final Label task;
    private final ProgressBar bar;

    /** Notes what a job reports, for the UI thread to look at. */
    static final class Meter {
        private volatile String task = "Starting";
        private volatile double share;

        /** The monitor for the work. It passes everything on to the job's own. */
        IProgressMonitor around(IProgressMonitor monitor) {
            return new ProgressMonitorWrapper(monitor) {
                private int total = 1;
                private int done;

                @Override
                public void beginTask(String name, int totalWork) {
                    super.beginTask(name, totalWork);
                    total = Math.max(1, totalWork);
                }

                @Override
                public void subTask(String name) {
                    super.subTask(name);
                    task = name;
                }

                @Override
                public void worked(int work) {
                    super.worked(work);
                    done += work;
                    share = (double) done / total;
                }
            };
        }
    }

    JobProgress(Composite form, Runnable stop) {
        row = Form.wide(new Composite(form, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        task = new Label(row, SWT.NONE);
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(task);
        bar = new ProgressBar(row, SWT.NONE);
        bar.setMaximum(STEPS);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(bar);
        Button button = new Button(row, SWT.PUSH);
        button.setText("&Stop");
        button.addListener(SWT.Selection, _ -> stop.run());
    }

    /** Follows a job that is scheduled, until it ends. */
    void follow(Job job, Meter meter) {
        if (!row.isDisposed() && job.getState() != Job.NONE) {
            task.setText(LegacyActionTools.escapeMnemonics(meter.task));
            bar.setSelection((int) (meter.share * STEPS));
            row.getDisplay().timerExec(REFRESH_MILLIS, () -> follow(job, meter));
        }
    }

    void setVisible(boolean visible) {
        Form.show(row, visible);
    }
}
