package dev.abapformats.toolkit.types.customizing;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.Map;
import java.util.Optional;

/** What the tables of a maintenance object repeat of its name, and of the object that it is for. */
public final class TobjTables implements Binding {
    private static final Map<String, String> BASE_TYPES = Map.of("S", "TABL", "V", "VIEW", "C", "VCLS");

    /** No table has this cell. It holds the description that abapGit copies from the table, view or cluster. */
    private static final String BASE_TEXT = "BASE_TEXT";

    @Override
    public void read(Reading reading) {
        String text = reading.tables().first("OBJH").get(BASE_TEXT);
        if (!text.isEmpty()) {
            boolean isHere =
                    baseOf(reading.name()).flatMap(reading.context()::find).isPresent();
            reading.properties().set(isHere ? "baseDescription" : "outsideDescription", text);
        }
    }

    @Override
    public void write(Writing writing) {
        int end = writing.name().length() - 1;
        String name = writing.name().substring(0, end).stripTrailing();
        String kind = writing.name().substring(end);
        for (String table : writing.tables().names()) {
            for (Row row : writing.tables().rows(table)) {
                if (table.startsWith("OBJ")) {
                    row.set("OBJECTNAME", name).set("OBJECTTYPE", kind);
                } else {
                    row.set("TABNAME", name);
                }
            }
        }
        baseOf(writing.name())
                .ifPresent(key -> writing.tables()
                        .first("OBJH")
                        .set(BASE_TEXT, writing.properties().text("outsideDescription"))
                        .fill(
                                BASE_TEXT,
                                writing.find(key.type(), key.name())
                                        .map(base -> base.text("header.description"))
                                        .orElse(writing.properties().text("baseDescription"))));
    }

    /** The table, view or view cluster that a maintenance object is for. */
    private static Optional<ObjectKey> baseOf(String name) {
        int end = name.length() - 1;
        return Optional.ofNullable(BASE_TYPES.get(name.substring(end)))
                .filter(_ -> end > 0)
                .map(type -> new ObjectKey(type, name.substring(0, end).stripTrailing()));
    }
}
