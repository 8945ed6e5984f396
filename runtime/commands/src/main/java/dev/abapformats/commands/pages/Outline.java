package dev.abapformats.commands.pages;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A value without JSON's punctuation: the simple members of a structure on one line, and the others indented. */
final class Outline {
    private static final String INDENT = "  ";

    private Outline() {}

    static List<String> lines(Value value) {
        if (value instanceof ValueList list) {
            return list.items().stream().flatMap(item -> lines(item).stream()).toList();
        }
        if (!(value instanceof Struct struct)) {
            return List.of(value.toString());
        }
        StringJoiner simple = new StringJoiner(" · ");
        List<String> nested = new ArrayList<>();
        struct.members().forEach((name, member) -> {
            if (member instanceof Struct || member instanceof ValueList) {
                nested.add(name + ":");
                lines(member).forEach(line -> nested.add(INDENT + line));
            } else {
                simple.add(name + ": " + member);
            }
        });
        if (simple.length() > 0) {
            nested.add(0, simple.toString());
        }
        return List.copyOf(nested);
    }
}
