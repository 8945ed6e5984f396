package dev.abapformats.gcts.types.authorization;

import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.gcts.types.StoredType;
import dev.abapformats.toolkit.mapping.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** An IAM app's authorization values name their instance only by its id. */
public final class Sia6Storage implements Supplier<StoredType>, Storage {
    @Override
    public StoredType get() {
        return new StoredType("", this);
    }

    @Override
    public void read(Input input) {
        Map<String, Row> instances = new HashMap<>();
        input.tables().rows("APS_IAM_W_APPAUI").forEach(row -> instances.put(row.get("UUID"), row));
        for (Row value : input.tables().rows("APS_IAM_W_APPAUV")) {
            Row instance = instances.getOrDefault(value.get("PARENT_ID"), new Row());
            value.set("AUTH_OBJECT", instance.get("AUTH_OBJECT"))
                    .set("AUTH_OBJECT_INST_ID", instance.get("AUTH_OBJECT_INST_ID"));
        }
    }

    @Override
    public void write(Output output) {}
}
