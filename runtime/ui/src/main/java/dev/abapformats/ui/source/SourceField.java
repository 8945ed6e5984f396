package dev.abapformats.ui.source;

import dev.abapformats.ui.support.Containers;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Form;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ComboViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The widgets that describe a source, in a {@link Form}. */
public final class SourceField {
    private final ComboViewer places;
    private final Text text;
    private final Button browse;
    private final Text password;
    private final Button keep;
    private final Text rootPackage;
    private final FormatField format;

    /** @param initial the name of a project or folder, or empty */
    public SourceField(Composite form, String initial, Runnable changed) {
        places = new ComboViewer(Form.<Combo>row(form, "&Read from:", row -> new Combo(row, SWT.READ_ONLY)));
        text = Form.row(form, "&Location:", row -> new Text(row, SWT.BORDER));
        browse = Form.browse(form, text, this::pick);
        password = Form.row(form, "&Password:", row -> new Text(row, SWT.BORDER | SWT.PASSWORD));
        password.setMessage("Empty to use the one that was kept");
        keep = Form.check(form, "&Keep the password in Eclipse's secure storage");
        rootPackage = Form.row(form, "R&oot package:", row -> new Text(row, SWT.BORDER));
        rootPackage.setMessage("As --package. If empty, it is read or derived");
        format = FormatField.toRead(form);

        places.setContentProvider(ArrayContentProvider.getInstance());
        EngineServices.follow(form, () -> {
            PlaceKind chosen = place();
            List<PlaceKind> available = PlaceKind.available();
            places.setInput(available);
            places.setSelection(new StructuredSelection(available.contains(chosen) ? chosen : PlaceKind.WORKSPACE));
        });
        text.setText(initial);
        showFields();
        text.addModifyListener(event -> changed.run());
        rootPackage.addModifyListener(event -> changed.run());
        places.addSelectionChangedListener(event -> {
            showFields();
            changed.run();
        });
    }

    public SourceChoice choice() {
        return new SourceChoice(
                place(),
                text.getText(),
                format.choice(),
                rootPackage.getText(),
                new Login(password.getText(), keep.getSelection()));
    }

    public Optional<String> problem() {
        return choice().problem();
    }

    private PlaceKind place() {
        return places.getStructuredSelection().getFirstElement() instanceof PlaceKind place
                ? place
                : PlaceKind.WORKSPACE;
    }

    private void showFields() {
        PlaceKind place = place();
        Form.showRow(text, place != PlaceKind.CACHE);
        Form.show(browse, place == PlaceKind.WORKSPACE || place == PlaceKind.DISK);
        Form.showRow(password, place == PlaceKind.SYSTEM);
        Form.show(keep, place == PlaceKind.SYSTEM);
        // The secure scheme sorts last.
        List<String> schemes = place == PlaceKind.SYSTEM ? EngineServices.schemes() : List.of();
        text.setMessage(
                schemes.isEmpty() ? "" : schemes.get(schemes.size() - 1) + "://USER@HOST:PORT/package/NAME?client=100");
    }

    private Optional<String> pick() {
        if (place() == PlaceKind.WORKSPACE) {
            return Containers.choose(text.getShell());
        }
        FileDialog dialog = new FileDialog(text.getShell(), SWT.OPEN);
        dialog.setFilterExtensions(new String[] {"*.zip"});
        return Optional.ofNullable(dialog.open());
    }
}
