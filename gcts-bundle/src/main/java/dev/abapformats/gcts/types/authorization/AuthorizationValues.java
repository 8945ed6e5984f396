package dev.abapformats.gcts.types.authorization;

import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import java.util.HashMap;
import java.util.Map;

/**
 * The authorization values of an app or scenario, which name their instance only by its id.
 *
 * @param stem the name of their tables, but for the last letter
 */
public record AuthorizationValues(String stem) implements Storage {
    @Override
    public void read(Input input) {
        Map<String, Row> instances = new HashMap<>();
        input.tables().rows(stem + "I").forEach(row -> instances.put(row.get("UUID"), row));
        for (Row value : input.tables().rows(stem + "V")) {
            Row instance = instances.getOrDefault(value.get("PARENT_ID"), new Row());
            value.set("AUTH_OBJECT", instance.get("AUTH_OBJECT"))
                    .set("AUTH_OBJECT_INST_ID", instance.get("AUTH_OBJECT_INST_ID"));
        }
    }

    @Override
    public void write(Output output) {}
}
