package dev.abapformats.ui.wizard;

import dev.abapformats.ui.source.SourceChoice;
import dev.abapformats.ui.source.SourceField;
import dev.abapformats.ui.support.Form;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Asks for one source. */
class SourcePage extends WizardPage {
    private final String initial;
    private final @Nullable IContainer target;
    private @Nullable SourceField field;

    /** @param target the container that will be written, if it is known already */
    SourcePage(String title, String description, String initial, @Nullable IContainer target) {
        super(title, title, null);
        setDescription(description);
        this.initial = initial;
        this.target = target;
    }

    @Override
    public void createControl(Composite parent) {
        Composite form = Form.in(parent);
        setControl(form);
        field = new SourceField(form, initial, this::check);
        setPageComplete(field.problem().isEmpty());
    }

    SourceChoice choice() {
        return Objects.requireNonNull(field).choice();
    }

    private void check() {
        Optional<String> problem = Objects.requireNonNull(field).problem();
        if (problem.isEmpty() && target != null && choice().overlaps(target)) {
            problem = Optional.of(TargetPage.OVERLAP);
        }
        setErrorMessage(problem.orElse(null));
        setPageComplete(problem.isEmpty());
    }
}
