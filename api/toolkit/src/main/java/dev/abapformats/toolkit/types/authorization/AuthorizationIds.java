package dev.abapformats.toolkit.types.authorization;

import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.DerivedIds;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives the instances and values of an app's or scenario's authorizations the ids that link them.
 *
 * @param stem the name of their tables, but for the last letter
 */
public record AuthorizationIds(String stem) implements Binding {
    @Override
    public void read(Reading reading) {}

    @Override
    public void write(Writing writing) {
        Map<String, String> ids = new HashMap<>();
        for (Row instance : writing.tables().rows(stem + "I")) {
            instance.fill("UUID", DerivedIds.raw(writing.object().key().toString(), instanceOf(instance)));
            ids.put(instanceOf(instance), instance.get("UUID"));
        }
        for (Row value : writing.tables().rows(stem + "V")) {
            String parent = ids.getOrDefault(instanceOf(value), "");
            value.set("PARENT_ID", parent)
                    .fill(
                            "UUID",
                            DerivedIds.raw(
                                    parent, value.get("FIELD"), value.get("LOW_VALUE"), value.get("HIGH_VALUE")));
        }
    }

    private static String instanceOf(Row row) {
        return row.get("AUTH_OBJECT") + " " + row.get("AUTH_OBJECT_INST_ID");
    }
}
