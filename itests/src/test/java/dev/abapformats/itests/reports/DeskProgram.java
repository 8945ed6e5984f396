package dev.abapformats.itests.reports;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Json;

/** A program with screens and a GUI status, before and after a change. */
final class DeskProgram {
    static final String FLOW_LOGIC = "PROCESS BEFORE OUTPUT.\n  MODULE status.\nPROCESS AFTER INPUT.\n";

    private DeskProgram() {}

    static AbapObject before() {
        return program("A", 10, "0200", "05");
    }

    static AbapObject after() {
        return program("B", 50, "0300", "08");
    }

    private static AbapObject program(String group, int length, String secondScreen, String key) {
        String properties = """
                {"header": {"description": "Desk", "originalLanguage": "en"},
                 "screens": [
                  {"number": "0100", "description": "Lend", "fields": [
                    {"name": "TITLE", "type": "text", "text": "<img src=x>", "line": 1, "column": 1, "length": 20, "group3": "%s"},
                    {"name": "ZLIB_LOAN_WITH_A_VERY_LONG_NAME-THE_NUMBER_OF_THE_READERS_CARD", "type": "inputOutput",
                     "line": 1, "column": 200, "length": %d}]},
                  {"number": "%s", "fields": [{"name": "GO", "type": "pushButton", "text": "Go", "line": 1, "column": 1, "length": 8}]}],
                 "guiStatus": {
                  "statuses": [{"code": "MAIN", "functionKeys": "000001", "toolbar": "0001"}],
                  "functions": [{"code": "LEND", "variant": "001", "text": "Lend a book to the reader at the desk"}],
                  "activeFunctions": [{"status": "MAIN", "code": "LEND"}],
                  "functionKeys": [{"set": "000001", "key": "%s", "function": "LEND", "variant": "001"}]}}""".formatted(group, length, secondScreen, key);
        return AbapObject.of(new ObjectKey("PROG", "ZDESK"))
                .withPackage("ZLIB")
                .withSource("main", "PROGRAM zdesk.\n")
                .withSource("screen/0100", FLOW_LOGIC)
                .withSource("screen/" + secondScreen, FLOW_LOGIC)
                .withProperties((Struct) Json.parse("", properties));
    }
}
