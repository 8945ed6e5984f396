package dev.abapformats.ui.support;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Lays out labelled fields in two columns. */
public final class Form {
    private static final int FIELD_WIDTH = 420;

    private Form() {}

    public static Composite in(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(form);
        return form;
    }

    /** The label comes first, so that its mnemonic and a screen reader lead to the field. */
    public static <T extends Control> T row(Composite form, String label, Function<Composite, T> field) {
        WidgetFactory.label(SWT.NONE).text(label).layoutData(new GridData()).create(form);
        T made = field.apply(form);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(made);
        return made;
    }

    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static Label note(Composite form, String text) {
        Label note = wide(new Label(form, SWT.WRAP));
        note.setText(LegacyActionTools.escapeMnemonics(text));
        return note;
    }

    public static Button check(Composite form, String label) {
        Button box = wide(new Button(form, SWT.CHECK));
        box.setText(label);
        return box;
    }

    /** A button under a field, which fills it with what the user picks. */
    public static Button browse(Composite form, Text field, Supplier<Optional<String>> pick) {
        Button button = new Button(form, SWT.PUSH);
        button.setText("B&rowse...");
        GridDataFactory.swtDefaults().span(2, 1).align(SWT.END, SWT.CENTER).applyTo(button);
        button.addListener(SWT.Selection, event -> pick.get().ifPresent(field::setText));
        return button;
    }

    /** Shows or hides a field of a {@link #row} with its label. */
    public static void showRow(Control field, boolean visible) {
        List<Control> siblings = List.of(field.getParent().getChildren());
        show(siblings.get(siblings.indexOf(field) - 1), visible);
        show(field, visible);
    }

    public static void show(Control control, boolean visible) {
        control.setVisible(visible);
        ((GridData) control.getLayoutData()).exclude = !visible;
        control.requestLayout();
    }
}
