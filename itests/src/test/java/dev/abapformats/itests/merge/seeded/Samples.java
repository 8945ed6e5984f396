package dev.abapformats.itests.merge.seeded;

import static dev.abapformats.itests.merge.Edits.json;
import static dev.abapformats.itests.merge.Edits.object;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.itests.merge.Edits;
import java.util.List;

/** The objects that the tester starts from. Their parts are alike on purpose, which is what misleads a merge. */
final class Samples {
    static final List<String> IN_ALL_FORMATS = List.of("CLAS", "INTF", "CLAS", "FUGR", "TABL", "DOMA", "MSAG", "DDLS");
    static final List<String> WITHOUT_AFF = List.of("PROG", "TABU", "PROG");

    private static final String DECLARATIONS = """
                TYPES:
                  BEGIN OF entry,
                    id TYPE i,
                    size TYPE i,
                  END OF entry,
                  amount TYPE i.
                METHODS can_read.
                METHODS can_write.
                METHODS post.
                DATA total TYPE i.
                DATA count TYPE i.
            """;
    private static final String STATEMENTS = """
                sy-index = 1.
                sy-tabix = 2.
                WRITE 'a'.
                WRITE 'b'.
            """;

    private Samples() {}

    static AbapObject of(String type, String name) {
        return switch (type) {
            case "CLAS" -> aClass(name);
            case "INTF" ->
                object(type, name, "")
                        .withSource("main", "INTERFACE " + name + " PUBLIC.\n" + DECLARATIONS + "ENDINTERFACE.\n");
            case "PROG" -> aProgram(name);
            case "FUGR" -> Edits.aGroup(name);
            case "TABL" -> with(Edits.aTable(name), "fields", """
                    {'name': 'ID', 'key': true, 'notNull': true, 'dataType': 'CHAR', 'length': 10},
                    {'name': 'A', 'dataType': 'CHAR', 'length': 5}, {'name': 'B', 'dataType': 'CHAR', 'length': 5},
                    {'name': 'C', 'dataType': 'CHAR', 'length': 9, 'description': 'Third'}""");
            case "DOMA" -> with(Edits.aDomain(name), "fixedValues", """
                    {'fixedValue': 'O', 'description': 'Open'}, {'fixedValue': 'C', 'description': 'Closed'},
                    {'fixedValue': 'X', 'description': 'Closed'}""");
            case "MSAG" -> with(Edits.messages(name), "messages", """
                    {'number': '001', 'text': '&'}, {'number': '002', 'text': '&'}, {'number': '003', 'text': 'Three'}""");
            case "DDLS" ->
                object(type, name, "'sourceOrigin': 'abapDevelopmentTools', 'sourceType': 'viewEntity'")
                        .withSource(
                                "main",
                                "define view entity " + name
                                        + " as select from t100\n{\n  sprsl,\n  arbgb,\n  msgnr,\n  text\n}\n");
            default ->
                AbapObject.of(new ObjectKey(type, name))
                        .withProperties(json("""
                    {'replacesWholeTable': true,
                     'columns': [{'name': 'ID', 'isKey': true, 'type': 'C', 'length': 10},
                                 {'name': 'TITLE', 'type': 'C', 'length': 20}, {'name': 'NOTE', 'type': 'C', 'length': 30}],
                     'rows': [%s, %s, %s]}""".formatted(row("A", "Same"), row("B", "Same"), row("C", "Other"))));
        };
    }

    private static String row(String id, String title) {
        return "{'key': 'ID = \\u0027%s\\u0027', 'cells': [{'column': 'TITLE', 'value': '%s'}, {'column': 'NOTE', 'value': 'Note'}]}"
                .formatted(id, title);
    }

    private static AbapObject with(AbapObject object, String list, String items) {
        return object.withProperties(object.properties()
                .with(list, ValueList.of(json("{'items': [" + items + "]}").list("items"))));
    }

    private static AbapObject aClass(String name) {
        return object("CLAS", name, "'fixPointArithmetic': true")
                .withSource("main", """
                CLASS %1$s DEFINITION PUBLIC CREATE PUBLIC.
                  PUBLIC SECTION.
                %2$s  PROTECTED SECTION.
                  PRIVATE SECTION.
                    DATA limit TYPE i.
                    METHODS check.
                ENDCLASS.
                CLASS %1$s IMPLEMENTATION.
                  METHOD can_read.
                    CLEAR sy-subrc.
                  ENDMETHOD.
                  METHOD can_write.
                    CLEAR sy-subrc.
                  ENDMETHOD.
                  METHOD check.
                  ENDMETHOD.
                  METHOD post.
                %3$s  ENDMETHOD.
                ENDCLASS.
                """.formatted(name, DECLARATIONS, STATEMENTS));
    }

    private static AbapObject aProgram(String name) {
        return object("PROG", name, """
                        'screens': [{'number': '0100', 'description': 'Entry', 'lines': 18, 'columns': 80, 'fields': [
                            {'name': 'NOTE', 'type': 'inputOutput', 'line': 1, 'column': 1, 'length': 20, 'visibleLength': 20},
                            {'name': 'TOWN', 'type': 'inputOutput', 'line': 2, 'column': 1, 'length': 20, 'visibleLength': 20},
                            {'name': 'OK', 'type': 'okCode', 'length': 20, 'visibleLength': 20}]}],
                        'guiStatus': {'lastMenu': '000001',
                            'functions': [{'code': 'SAVE', 'text': 'Save'}, {'code': 'PRINT', 'text': 'Print'},
                                          {'code': 'SEND', 'text': 'Send'}],
                            'statuses': [{'code': 'MAIN', 'description': 'Main', 'functionKeys': '000001', 'menuBar': '000001'}],
                            'functionKeys': [{'set': '000001', 'key': '05', 'function': 'SAVE'}],
                            'toolbarButtons': [{'functionKeys': '000001', 'key': '05'}],
                            'menuBarEntries': [{'menuBar': '000001', 'menu': '000001'}],
                            'menuEntries': [{'menu': '000001', 'code': 'SAVE'}]}""")
                .withSource("main", """
                        REPORT %s.
                        DATA total TYPE i.
                        DATA count TYPE i.
                        FORM can_read.
                          CLEAR sy-subrc.
                        ENDFORM.
                        FORM post.
                        %sENDFORM.
                        FORM can_write.
                          CLEAR sy-subrc.
                        ENDFORM.
                        """.formatted(name, STATEMENTS))
                .withSource(ObjectTree.FLOW, "PROCESS BEFORE OUTPUT.\nPROCESS AFTER INPUT.\n");
    }
}
