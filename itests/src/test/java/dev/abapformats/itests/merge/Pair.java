package dev.abapformats.itests.merge;

import static dev.abapformats.itests.merge.Edits.add;
import static dev.abapformats.itests.merge.Edits.addField;
import static dev.abapformats.itests.merge.Edits.addFunction;
import static dev.abapformats.itests.merge.Edits.addKey;
import static dev.abapformats.itests.merge.Edits.addMessage;
import static dev.abapformats.itests.merge.Edits.addMethod;
import static dev.abapformats.itests.merge.Edits.addParameter;
import static dev.abapformats.itests.merge.Edits.addTest;
import static dev.abapformats.itests.merge.Edits.change;
import static dev.abapformats.itests.merge.Edits.code;
import static dev.abapformats.itests.merge.Edits.declare;
import static dev.abapformats.itests.merge.Edits.remove;
import static dev.abapformats.itests.merge.Edits.removeMethod;
import static dev.abapformats.itests.merge.Edits.set;
import static dev.abapformats.itests.merge.Edits.translate;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.itests.merge.Edits.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Two edits to one object. Where they fit together, the right result is ours, and theirs made on top of it.
 *
 * @param conflict how they contradict each other, if they do
 * @param path where the conflict is to be reported
 */
record Pair(String title, AbapObject base, Edit ours, Edit theirs, Optional<Kind> conflict, String path) {
    static final List<Pair> ALL = new Catalogue().fitting().contradicting().pairs;

    ObjectKey key() {
        return base.key();
    }

    AbapObject both() {
        return ours.and(theirs).apply(base);
    }

    private static final class Catalogue {
        private final List<Pair> pairs = new ArrayList<>();

        Catalogue fitting() {
            fit("two methods added", Edits::aClass, addMethod("open", "total = 7."), addMethod("undo", "total = 8."));
            fit(
                    "two attributes added",
                    Edits::aClass,
                    declare("DATA first TYPE i.", "PRIVATE SECTION."),
                    declare("DATA second TYPE i.", "PRIVATE SECTION."));
            fit(
                    "two components added to a structure",
                    Edits::aClass,
                    declare("    name TYPE string,", "    END OF line."),
                    declare("    size TYPE i,", "    END OF line."));
            fit("two methods changed", Edits::aClass, code("CLEAR total", "total = 0"), code("total + 1", "total + 2"));
            fit(
                    "neighbouring statements changed",
                    Edits::aClass,
                    code("total = 1.", "total = 10."),
                    code("total = 2.", "total = 20."));
            fit(
                    "a method removed, one added behind it",
                    Edits::aClass,
                    removeMethod("count"),
                    addMethod("undo", "total = 8."));
            fit("two tests added to a chain", Edits::aClass, addTest("closes"), addTest("counts"));
            fit(
                    "two methods described",
                    Edits::aClass,
                    add("descriptions.methods", "{'name': 'BOOK', 'description': 'Books'}"),
                    add("descriptions.methods", "{'name': 'CLOSE', 'description': 'Closes'}"));
            fit(
                    "two interface methods added",
                    Edits::anInterface,
                    code("ENDINTERFACE", "  METHODS open.\nENDINTERFACE"),
                    code("ENDINTERFACE", "  METHODS undo.\nENDINTERFACE"));
            fit("two forms added, with text symbols", Edits::aProgram, addForm("002"), addForm("003"));
            fit("two fields added", Edits::aTable, addField("FIRST"), addField("SECOND"));
            fit(
                    "a key field added, a field lengthened",
                    Edits::aTable,
                    change("fields", 1, "{'length': 25}"),
                    addKey("PART"));
            fit("a field removed, one added behind it", Edits::aTable, remove("fields", 2), addField("SECOND"));
            fit("two messages added", Edits::messages, addMessage("003", "Three"), addMessage("004", "Four"));
            fit(
                    "a message changed, and translated",
                    Edits::messages,
                    change("messages", 1, "{'text': 'Both'}"),
                    translate("de", "{'messages': [{'number': '002', 'text': 'Zwei'}]}"));
            fit(
                    "two languages added",
                    Edits::messages,
                    translate("de", "{'messages': [{'number': '001', 'text': 'Eins'}]}"),
                    translate("fr", "{'messages': [{'number': '001', 'text': 'Un'}]}"));
            fit(
                    "two fixed values added",
                    Edits::aDomain,
                    add("fixedValues", "{'fixedValue': 'C', 'description': 'Closed'}"),
                    add("fixedValues", "{'fixedValue': 'X', 'description': 'Void'}"));
            fit(
                    "two labels changed",
                    Edits::aDataElement,
                    set("fieldLabels.short", "Key"),
                    set("fieldLabels.medium", "Short key"));
            fit("two function modules added", Edits::aGroup, addFunction("SAVE"), addFunction("UNDO"));
            fit("two parameters added", Edits::aGroup, addParameter("FIRST"), addParameter("SECOND"));
            fit(
                    "two lines of a CDS view changed",
                    Edits::aView,
                    code("arbgb,", "arbgb as Area,"),
                    code("  text\n", "  text as Text\n"));
            return this;
        }

        Catalogue contradicting() {
            clash(
                    "one line changed",
                    Edits::aClass,
                    code("total = 2.", "total = 20."),
                    code("total = 2.", "total = 22."),
                    Kind.CHANGED,
                    "main: method BOOK");
            clash(
                    "statements added at one place",
                    Edits::aClass,
                    declare("total = 4.", "  total = 3."),
                    declare("total = 5.", "  total = 3."),
                    Kind.ORDER,
                    "main: method BOOK");
            clash(
                    "a method changed, and removed",
                    Edits::aClass,
                    code("CLEAR total", "total = 0"),
                    removeMethod("close"),
                    Kind.DELETED,
                    "main: method CLOSE");
            clash(
                    "one attribute added to two sections",
                    Edits::aClass,
                    declare("DATA limit TYPE i.", "PROTECTED SECTION."),
                    code("    DATA total TYPE i.\n", "    DATA total TYPE i.\n    DATA limit TYPE f.\n"),
                    Kind.BROKEN,
                    "main");
            clash(
                    "a method removed, and newly called",
                    Edits::aClass,
                    removeMethod("count"),
                    code("total = 1.", "count( )."),
                    Kind.BROKEN,
                    "main");
            clash(
                    "the description changed",
                    Edits::aTable,
                    set("header.description", "Books"),
                    set("header.description", "Titles"),
                    Kind.CHANGED,
                    "header.description");
            clash("two key fields added", Edits::aTable, addKey("PART"), addKey("YEAR"), Kind.ORDER, "fields");
            clash(
                    "a field changed, and removed",
                    Edits::aTable,
                    change("fields", 1, "{'length': 25}"),
                    remove("fields", 1),
                    Kind.DELETED,
                    "fields[TITLE]");
            clash(
                    "one message number added",
                    Edits::messages,
                    addMessage("003", "Three"),
                    addMessage("003", "Third"),
                    Kind.ADDED,
                    "messages[003]");
            return this;
        }

        private static Edit addForm(String id) {
            return add("textSymbols", "{'id': '" + id + "', 'text': 'Text " + id + "', 'maxLength': 20}")
                    .and(code("ENDFORM.\n", "ENDFORM.\n\nFORM show_" + id + ".\n  WRITE TEXT-" + id + ".\nENDFORM.\n"));
        }

        private void fit(String title, Function<String, AbapObject> base, Edit ours, Edit theirs) {
            pairs.add(new Pair(title, base.apply(nextName()), ours, theirs, Optional.empty(), ""));
        }

        private void clash(
                String title, Function<String, AbapObject> base, Edit ours, Edit theirs, Kind kind, String path) {
            pairs.add(new Pair(title, base.apply(nextName()), ours, theirs, Optional.of(kind), path));
        }

        private String nextName() {
            return "ZPAIR%02d".formatted(pairs.size() + 1);
        }
    }
}
