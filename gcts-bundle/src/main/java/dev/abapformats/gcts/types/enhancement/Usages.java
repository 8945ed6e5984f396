package dev.abapformats.gcts.types.enhancement;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.gcts.types.Output;
import java.util.Set;
import java.util.TreeSet;

/** The objects that an enhancement uses. Each gets one row. */
final class Usages {
    private final Set<ObjectKey> used = new TreeSet<>();

    void add(String type, String name) {
        if (!name.isBlank()) {
            used.add(new ObjectKey(type, name));
        }
    }

    /** Adds the rows to a table, with the enhancement's name in the column {@code owner}. */
    void write(Output output, String table, String owner) {
        for (ObjectKey key : used) {
            output.tables()
                    .add(table)
                    .set(owner, output.name())
                    .set("OBJ_TYPE", key.type())
                    .set("OBJ_NAME", key.name())
                    .set("MAIN_TYPE", key.type())
                    .set("MAIN_NAME", key.name())
                    .set("ELEMUSAGE", key.type().equals("ENHS") ? "EXTO" : "USEO");
        }
    }
}
