package dev.abapformats.ui.source;

import dev.abapformats.api.format.FormatOption;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.ui.support.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A list of formats and the options of the chosen one, in a grid of two columns. It follows the registry. */
public final class FormatField {
    private static final String DETECT = "(detect)";

    private final Combo formats;
    private final Composite options;
    private final Runnable changed;
    private final Map<String, Supplier<String>> values = new TreeMap<>();
    private String shown = "";

    private FormatField(Composite parent, boolean toRead, Runnable changed) {
        this.changed = changed;
        formats = Form.row(parent, "&Format:", row -> new Combo(row, SWT.READ_ONLY));
        options = Form.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(options);
        formats.addListener(SWT.Selection, event -> showOptions());
        EngineServices.follow(formats, () -> list(toRead));
    }

    /** The formats that can be read, and detection. */
    static FormatField toRead(Composite parent) {
        return new FormatField(parent, true, () -> {});
    }

    /** The formats that can be written. If the chosen one leaves, none is chosen. */
    public static FormatField toWrite(Composite parent, Runnable changed) {
        return new FormatField(parent, false, changed);
    }

    public FormatChoice choice() {
        Map<String, String> given = new TreeMap<>();
        values.forEach((key, value) -> given.put(key, value.get().strip()));
        given.values().removeIf(String::isEmpty);
        return new FormatChoice(id(), given);
    }

    private String id() {
        return formats.getText().equals(DETECT) ? "" : formats.getText();
    }

    private void list(boolean toRead) {
        String chosen = formats.getText();
        List<String> ids = new ArrayList<>(toRead ? List.of(DETECT) : List.of());
        EngineServices.registry().listFormatPlugins().stream()
                .filter(format ->
                        toRead ? format.reader().isPresent() : format.writer().isPresent())
                .forEach(format -> ids.add(format.id()));
        formats.setItems(ids.toArray(String[]::new));
        formats.select(Math.max(ids.indexOf(chosen), ids.indexOf(DETECT)));
        showOptions();
    }

    private void showOptions() {
        if (id().equals(shown)) {
            return;
        }
        shown = id();
        values.clear();
        Stream.of(options.getChildren()).forEach(Control::dispose);
        EngineServices.registry().getFormatPlugin(shown).ifPresent(format -> {
            Form.note(options, format.description());
            format.options().forEach(this::add);
        });
        options.requestLayout();
        changed.run();
    }

    private void add(FormatOption option) {
        String label = LegacyActionTools.escapeMnemonics(option.key()) + ":";
        Control field;
        if (option.values().isEmpty()) {
            Text text = Form.row(options, label, row -> new Text(row, SWT.BORDER));
            text.setMessage(option.description());
            values.put(option.key(), text::getText);
            field = text;
        } else {
            Combo list = Form.row(options, label, row -> new Combo(row, SWT.READ_ONLY));
            list.add("");
            option.values().forEach(list::add);
            values.put(option.key(), list::getText);
            field = list;
        }
        field.setToolTipText(LegacyActionTools.escapeMnemonics(option.description()));
    }
}
