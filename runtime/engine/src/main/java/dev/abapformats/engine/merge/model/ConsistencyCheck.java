package dev.abapformats.engine.merge.model;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.ClassOutline;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds the parts of an object that do not go together. Each finding is a sentence. */
final class ConsistencyCheck {
    private final AbapObject object;
    private final Set<String> found = new TreeSet<>();

    private ConsistencyCheck(AbapObject object) {
        this.object = object;
    }

    static Set<String> of(AbapObject object) {
        ConsistencyCheck ends = new ConsistencyCheck(object);
        switch (object.key().type()) {
            case "TABL" -> ends.ofTable();
            case "CLAS", "INTF" -> ends.ofClass();
            case "MSAG" -> ends.ofMessages();
            default -> {}
        }
        object.properties().list("screens").forEach(ends::ofScreen);
        return ends.found;
    }

    private void ofTable() {
        List<Struct> fields = object.properties().list("fields");
        Set<String> names = namesIn(fields, "name");
        String table = object.key().name();
        for (Struct index : object.properties().list("indexes")) {
            namesIn(index.list("fields"), "name").forEach(name -> need(names, name, "An index", "field"));
        }
        for (int i = 0; i < fields.size(); i++) {
            Struct field = fields.get(i);
            if (field.text("referenceTable").equals(table)) {
                need(names, field.text("referenceField"), "An amount or quantity", "field");
            }
            field.list("foreignKey.keys").stream()
                    .filter(key -> key.text("table").equals(table))
                    .forEach(key -> need(names, key.text("field"), "A foreign key", "field"));
            if (i < fields.size() - 1 && Set.of("LCHR", "LRAW").contains(field.text("dataType"))) {
                found.add("The long field " + field.text("name") + " would not be the last.");
            }
        }
    }

    private void ofClass() {
        Struct descriptions = object.properties().struct("descriptions");
        if (!descriptions.isEmpty()) {
            Set<String> declared = ClassOutline.of(object.sources().getOrDefault(AbapObject.MAIN, ""))
                    .components()
                    .keySet();
            for (String kind : descriptions.members().keySet()) {
                namesIn(descriptions.list(kind), "name")
                        .forEach(name -> need(declared, name, "A description", "component"));
            }
        }
    }

    private void ofMessages() {
        Set<String> numbers = namesIn(object.properties().list("messages"), "number");
        for (String name : namesIn(object.properties().list("longTexts"), "name")) {
            need(numbers, name.substring(Math.max(0, name.length() - 3)), "A long text", "message");
        }
    }

    private void ofScreen(Struct screen) {
        List<Struct> fields = screen.list("fields").stream()
                .filter(field -> field.number("line") > 0)
                .toList();
        for (Struct left : fields) {
            int width = left.number("visibleLength") > 0 ? left.number("visibleLength") : left.number("length");
            for (Struct right : fields) {
                int distance = right.number("column") - left.number("column");
                if (distance >= 0
                        && distance < width
                        && left.number("line") == right.number("line")
                        && left.text("container").equals(right.text("container"))
                        && (distance > 0 || left.text("name").compareTo(right.text("name")) < 0)) {
                    found.add("On screen " + screen.text("number") + ", " + left.text("name") + " and "
                            + right.text("name") + " would overlap.");
                }
            }
        }
    }

    private void need(Set<String> present, String name, String user, String what) {
        if (!present.contains(name)) {
            found.add(user + " of one side needs the " + what + " " + name + ", which the other deleted.");
        }
    }

    private static Set<String> namesIn(List<Struct> items, String member) {
        return items.stream().map(item -> item.text(member)).collect(Collectors.toSet());
    }
}
