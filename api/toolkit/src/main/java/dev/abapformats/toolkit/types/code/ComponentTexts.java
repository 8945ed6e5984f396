package dev.abapformats.toolkit.types.code;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.abap.Component;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Reading;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Writing;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The descriptions of a class's components. The tables do not say what kind each is; the source does. */
public final class ComponentTexts implements Binding {
    private static final List<String> LISTS = List.of("types", "attributes", "events", "methods", "others");

    @Override
    public void read(Reading reading) {
        for (Row row : reading.tables().rows("SEOCOMPOTX")) {
            if (row.has("DESCRIPT")) {
                String name = row.get("CMPNAME");
                reading.item(row.get("LANGU"), "descriptions." + listOf(reading, name), "name", name)
                        .set("description", row.get("DESCRIPT"));
            }
        }
        for (Row row : reading.tables().rows("SEOSUBCOTX")) {
            if (row.has("DESCRIPT")) {
                readPart(reading, row);
            }
        }
    }

    private static void readPart(Reading reading, Row row) {
        String name = row.get("CMPNAME");
        String part = row.get("SCONAME");
        String list = listOf(reading, name);
        Component component = reading.outline().components().get(name);
        String parts = component != null && component.exceptions().contains(part) ? "exceptions" : "parameters";
        String owners = "descriptions." + (list.equals("types") || list.equals("attributes") ? "others" : list);
        reading.item("", owners, "name", name).item(parts, part).set("name", part);
        reading.item(row.get("LANGU"), owners, "name", name)
                .item(parts, part)
                .set("name", part)
                .set("description", row.get("DESCRIPT"));
    }

    private static String listOf(Reading reading, String name) {
        Component component = reading.outline().components().get(name);
        String target = component == null ? name : component.aliasFor();
        if (target.indexOf('~') > 0) {
            component = ClassOutline.findInInterface(reading.context(), target).orElse(null);
        }
        return switch (component == null ? Component.Kind.ALIAS : component.kind()) {
            case TYPE -> "types";
            case ATTRIBUTE -> "attributes";
            case EVENT -> "events";
            case METHOD -> "methods";
            case ALIAS -> "others";
        };
    }

    @Override
    public void write(Writing writing) {
        for (Map.Entry<String, Struct> texts : writing.texts().entrySet()) {
            for (String list : LISTS) {
                for (Struct component : texts.getValue().list("descriptions." + list)) {
                    Row key = new Row()
                            .set("CLSNAME", writing.name())
                            .set("CMPNAME", upper(component))
                            .language("LANGU", texts.getKey());
                    add(writing, "SEOCOMPOTX", key, component);
                    for (String parts : List.of("parameters", "exceptions")) {
                        for (Struct part : component.list(parts)) {
                            add(writing, "SEOSUBCOTX", new Row().fillFrom(key).set("SCONAME", upper(part)), part);
                        }
                    }
                }
            }
        }
    }

    private static void add(Writing writing, String table, Row key, Struct item) {
        if (!item.text("description").isEmpty()) {
            writing.tables().add(table).fillFrom(key).set("DESCRIPT", item.text("description"));
        }
    }

    private static String upper(Struct item) {
        return item.text("name").toUpperCase(Locale.ROOT);
    }
}
