package dev.abapformats.toolkit.types.communication;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.List;
import java.util.function.Supplier;

/** Each release state repeats the object that it is about. */
public final class ApisTables implements Supplier<Mapping>, Binding {
    @Override
    public Mapping get() {
        return Mapping.of(this);
    }

    @Override
    public void read(Reading reading) {
        reading.properties()
                .set(
                        "directoryObjectKey.type",
                        reading.tables().first("ARS_W_API").get("OBJECT_TYPE"));
    }

    @Override
    public void write(Writing writing) {
        Struct object = writing.properties().struct("directoryObjectKey");
        for (String table : List.of("ARS_W_API", "ARS_W_API_STATE")) {
            writing.tables()
                    .rows(table)
                    .forEach(
                            row -> row.set("OBJECT_TYPE", object.text("type")).set("OBJECT_NAME", object.text("name")));
        }
    }
}
