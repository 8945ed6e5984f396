package org.example.markdown;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One object's page: its values, a table for each of its lists, the objects it mentions, and its sources. */
final class Page {
    private final AbapObject object;
    private final Links links;
    private final StringBuilder page = new StringBuilder();

    Page(AbapObject object, Links links) {
        this.object = object;
        this.links = links;
    }

    String render() {
        String description = object.description().isEmpty() ? "" : ": " + object.description();
        page.append("# " + Markdown.text(object.key() + description) + "\n\n[All objects](../objects.md)\n\n");

        Map<String, Value> members = flatten(object.properties().without("header.description"));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("package", links.cell("package", object.packageName())));
        members.forEach((path, value) -> {
            if (!(value instanceof ValueList)) {
                rows.add(List.of(Markdown.text(path), links.cell(path, value.toString())));
            }
        });
        page.append(Markdown.table(List.of("Property", "Value"), rows));
        lists("", members);

        List<List<String>> mentioned = links.mentionedIn(object.sources().values());
        if (!mentioned.isEmpty()) {
            section("Mentions", Markdown.table(List.of("Object", "Description"), mentioned));
        }
        object.sources().forEach((role, source) -> section("Source " + role, Markdown.code(language(), source)));
        return page.toString();
    }

    private void lists(String prefix, Map<String, Value> members) {
        members.forEach((path, value) -> {
            if (value instanceof ValueList list) {
                list(prefix + path, list.structs().stream().map(Page::flatten).toList());
            }
        });
    }

    /** A list inside an item gets its own table, named after the item's first value. */
    private void list(String path, List<Map<String, Value>> items) {
        List<String> columns = items.stream()
                .flatMap(item -> item.keySet().stream().filter(name -> !(item.get(name) instanceof ValueList)))
                .distinct()
                .toList();
        List<List<String>> rows = items.stream()
                .map(item -> columns.stream()
                        .map(name -> links.cell(path + "." + name, Objects.toString(item.get(name), "")))
                        .toList())
                .toList();
        if (!columns.isEmpty()) {
            section(path, Markdown.table(columns.stream().map(Markdown::text).toList(), rows));
        }
        for (Map<String, Value> item : items) {
            item.values().stream().findFirst().ifPresent(first -> lists(path + "[" + first + "].", item));
        }
    }

    private void section(String title, String body) {
        page.append("\n## " + Markdown.text(title) + "\n\n" + body);
    }

    private String language() {
        return switch (object.key().type()) {
            case "BDEF", "DCLS", "DDLS", "DDLX", "SRVD" -> "cds";
            case "XSLT" -> "xml";
            default -> "abap";
        };
    }

    /** A structure's values and lists, by path. */
    private static Map<String, Value> flatten(Struct struct) {
        Map<String, Value> flat = new LinkedHashMap<>();
        struct.members().forEach((name, value) -> {
            if (value instanceof Struct inner) {
                flatten(inner).forEach((path, member) -> flat.put(name + "." + path, member));
            } else {
                flat.put(name, value);
            }
        });
        return flat;
    }
}
