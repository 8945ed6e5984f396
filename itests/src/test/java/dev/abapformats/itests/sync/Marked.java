package dev.abapformats.itests.sync;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.itests.merge.Edits;
import java.util.List;
import java.util.stream.Stream;

/** Objects whose code and texts are the {@link Ledger}'s marks. */
final class Marked {
    static final List<String> NAMES = List.of("ZPROG_1", "ZPROG_2", "ZCLAS_1", "ZMSAG_1", "ZDOMA_1", "ZTABL_1");

    private Marked() {}

    /** An object with this value at each of its places. */
    static AbapObject object(String name, int value) {
        String first = Ledger.mark(name, 1, value);
        String second = Ledger.mark(name, 2, value);
        String type = name.substring(1, 5);
        AbapObject object = switch (type) {
            case "PROG" ->
                Edits.object(type, name, "")
                        .withSource("main", "REPORT " + name + ".\n" + form(name, 1, value) + form(name, 2, value));
            case "CLAS" -> {
                AbapObject plain = Edits.aClass(name);
                yield plain.withSource(
                        "main",
                        plain.sources()
                                .get("main")
                                .replace("total = 2.", "WRITE '" + first + "'.")
                                .replace("CLEAR total.", "WRITE '" + second + "'."));
            }
            case "MSAG" ->
                Edits.object(
                        type,
                        name,
                        "'messages': [{'number': '001', 'text': '%s'}, {'number': '002', 'text': '%s'}]"
                                .formatted(first, second));
            case "DOMA" -> Edits.object(type, name, """
                    'format': {'dataType': 'CHAR', 'length': 1}, 'outputCharacteristics': {'length': 1},
                    'fixedValues': [{'fixedValue': 'A', 'description': '%s'}, {'fixedValue': 'B', 'description': '%s'}]""".formatted(first, second));
            default -> Edits.aTable(name);
        };
        return object.withProperties(object.properties().with("header.description", Ledger.mark(name, 0, value)));
    }

    static String form(String program, int place, int value) {
        return "\nFORM step_" + place + ".\n  WRITE '" + Ledger.mark(program, place, value) + "'.\nENDFORM.\n";
    }

    /** All of them, and one that no test deletes, since two sides with nothing in common are refused. */
    static List<AbapObject> all() {
        return Stream.concat(NAMES.stream().map(name -> object(name, 0)), Stream.of(Edits.aProgram("ZANCHOR")))
                .toList();
    }
}
