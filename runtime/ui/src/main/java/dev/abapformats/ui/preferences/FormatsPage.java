package dev.abapformats.ui.preferences;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.api.registry.RegistryStatus;
import dev.abapformats.ui.support.EngineServices;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Lists the formats, and the plug-ins that were refused. */
public final class FormatsPage extends PreferencePage implements IWorkbenchPreferencePage {
    @Override
    public void init(IWorkbench workbench) {
        noDefaultAndApplyButton();
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        if (EngineServices.isAtHand()) {
            Table formats = table(page, "&Formats:", "Id", "Can", "Description", "From");
            Table refused = table(page, "&Refused plug-ins:", "From", "Id", "Reason");
            EngineServices.follow(page, () -> {
                RegistryStatus status = EngineServices.registry().status();
                fill(formats, status.formats().stream().map(FormatsPage::row).toList());
                fill(
                        refused,
                        status.refused().stream()
                                .map(refusal -> List.of(refusal.origin().toString(), refusal.id(), refusal.reason()))
                                .toList());
            });
        }
        return page;
    }

    private static List<String> row(RegisteredFormat format) {
        FormatPlugin plugin = format.plugin();
        String can = plugin.reader().isEmpty() ? "write" : plugin.writer().isEmpty() ? "read" : "read, write";
        return List.of(format.id(), can, plugin.description(), format.origin().toString());
    }

    private static Table table(Composite page, String title, String... columns) {
        new Label(page, SWT.NONE).setText(title);
        Table table = new Table(page, SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(560, 120).applyTo(table);
        table.setHeaderVisible(true);
        for (String column : columns) {
            new TableColumn(table, SWT.NONE).setText(column);
        }
        return table;
    }

    private static void fill(Table table, List<List<String>> rows) {
        table.removeAll();
        rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
    }
}
