package dev.abapformats.ui.wizard;

import dev.abapformats.api.operations.Target;
import dev.abapformats.ui.source.FormatField;
import dev.abapformats.ui.source.SourceChoice;
import dev.abapformats.ui.support.Containers;
import dev.abapformats.ui.support.Form;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Asks where to write, and in which format. */
final class TargetPage extends WizardPage {
    static final String OVERLAP = "The source and the target overlap. Keep them apart.";

    private final Supplier<SourceChoice> source;
    private @Nullable Fields fields;
    private String suggested = "";

    private record Fields(Text name, FormatField format, Button carry, Button noDelete, Button force) {}

    TargetPage(Supplier<SourceChoice> source) {
        super("Target", "Target", null);
        setDescription("A new project is created. A repository that is there already is updated.");
        this.source = source;
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = Form.in(parent);
        setControl(form);
        FormatField format = FormatField.toWrite(form, this::formatChanged);
        Text name = Form.row(form, "&Project or folder:", row -> new Text(row, SWT.BORDER));
        Form.browse(form, name, () -> Containers.choose(getShell()));
        fields = new Fields(
                name,
                format,
                Form.check(form, "&Carry along what the format cannot hold, for the way back (--carry)"),
                Form.check(form, "&Add and change objects, but remove none (--no-delete)"),
                Form.check(form, "Re&move objects even if the source seems to be only a part (--force)"));
        name.addModifyListener(event -> check());
        setPageComplete(false);
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && !format().isEmpty()) {
            check();
        }
    }

    IContainer container() {
        return Containers.named(fields().name().getText()).orElseThrow();
    }

    String format() {
        return fields().format().choice().id();
    }

    /** What the page says at this moment, to be applied off the UI thread. */
    UnaryOperator<Target> settings() {
        Map<String, String> options = fields().format().choice().options();
        boolean carry = fields().carry().getSelection();
        boolean noDelete = fields().noDelete().getSelection();
        boolean force = fields().force().getSelection();
        return plain -> {
            Target target = carry ? plain.carry() : plain;
            target = noDelete && target.isUpdate() ? target.noDelete() : target;
            target = force && target.isUpdate() ? target.force() : target;
            for (Map.Entry<String, String> option : options.entrySet()) {
                target = target.withOption(option.getKey(), option.getValue());
            }
            return target;
        };
    }

    private Fields fields() {
        return Objects.requireNonNull(fields);
    }

    /** The name follows the format until the user types one. */
    private void formatChanged() {
        if (fields().name().getText().equals(suggested) && !format().isEmpty()) {
            suggested = source.get().container().map(IContainer::getName).orElse("abap") + "-" + format();
            fields().name().setText(suggested);
        }
        check();
    }

    private void check() {
        IContainer target = Containers.named(fields().name().getText()).orElse(null);
        String problem = null;
        if (format().isEmpty()) {
            problem = "Choose a format.";
        } else if (target == null) {
            problem = "Name a project, or a folder as project/folder.";
        } else if (source.get().overlaps(target)) {
            problem = OVERLAP;
        }
        setErrorMessage(problem);
        setPageComplete(problem == null);
    }
}
