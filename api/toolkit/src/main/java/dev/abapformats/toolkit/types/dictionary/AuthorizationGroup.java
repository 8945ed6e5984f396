package dev.abapformats.toolkit.types.dictionary;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.content.TableContent;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.Set;

/**
 * The authorization group of a table or view, which is its row of TDDAT. A transport has that row in the maintenance
 * object or as table content, and not in the table's own object.
 *
 * @param kind the letter that ends the name of the maintenance object
 */
public record AuthorizationGroup(String kind) implements Binding {
    private static final String TABLE = "TDDAT";
    private static final String OWN = "authorizationGroup";
    private static final String USUAL = "systemAuthorizationGroup";

    /** The mark for no group, and the groups that a cloud system gives its tables and does not export to gCTS. */
    private static final Set<String> SET_BY_SYSTEM = Set.of("&NC&", "CUS_DEV_SUP_DA", "CUS_DEV_SUP_RO");

    @Override
    public void read(Reading reading) {
        String group = reading.tables().first(TABLE).get("CCLASS");
        if (group.isEmpty()) {
            group = transported(reading.name(), reading.context());
        }
        reading.properties().set(SET_BY_SYSTEM.contains(group) ? USUAL : OWN, group);
    }

    @Override
    public void write(Writing writing) {
        Row row = new Row()
                .set("CCLASS", writing.properties().text(OWN))
                .fill("CCLASS", writing.properties().text(USUAL));
        if (row.has("CCLASS")) {
            writing.tables().add(TABLE, row.set("TABNAME", writing.name()));
        }
    }

    private String transported(String name, FormatContext context) {
        return context.find(new ObjectKey("TOBJ", name + " ".repeat(Math.max(10 - name.length(), 0)) + kind))
                .map(dialog -> dialog.properties().text("authorization.group"))
                .filter(group -> !group.isEmpty())
                .or(() -> context.find(new ObjectKey(TableContent.TYPE, TABLE)).stream()
                        .flatMap(content -> TableContent.of(content.properties()).rows().stream())
                        .filter(row -> row.is("TABNAME", name))
                        .map(row -> row.get("CCLASS"))
                        .findFirst())
                .orElse("");
    }
}
