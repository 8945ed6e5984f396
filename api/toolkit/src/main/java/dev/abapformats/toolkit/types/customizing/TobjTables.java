package dev.abapformats.toolkit.types.customizing;

import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.Map;
import java.util.function.Supplier;

/** What the tables of a maintenance object repeat of its name, and of the object that it is for. */
public final class TobjTables implements Supplier<Mapping>, Binding {
    private static final Map<String, String> BASE_TYPES = Map.of("S", "TABL", "V", "VIEW", "C", "VCLS");

    /** No table has this cell. It holds the description that abapGit copies from the table, view or cluster. */
    private static final String BASE_TEXT = "BASE_TEXT";

    @Override
    public Mapping get() {
        return Mapping.of(this);
    }

    @Override
    public void read(Reading reading) {
        reading.properties()
                .set("baseDescription", reading.tables().first("OBJH").get(BASE_TEXT));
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
        if (BASE_TYPES.containsKey(kind)) {
            writing.tables()
                    .first("OBJH")
                    .set(
                            BASE_TEXT,
                            writing.find(BASE_TYPES.get(kind), name)
                                    .map(base -> base.text("header.description"))
                                    .orElse(writing.properties().text("baseDescription")));
        }
    }
}
