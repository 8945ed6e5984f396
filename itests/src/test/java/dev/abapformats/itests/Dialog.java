package dev.abapformats.itests;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Json;

/** A program with a screen and a GUI status. It is not among the samples, which every plug-in must hold whole. */
public final class Dialog {
    private static final String PROPERTIES = """
            {"header": {"description": "Lending counter", "originalLanguage": "en"},
             "generalInformation": {"programType": "modulePool", "fixPointArithmetic": true},
             "screens": [{"number": "0100", "description": "Lend a book", "nextScreen": "0100", "lines": 20, "columns": 80,
               "containers": [{"name": "LOANS", "type": "customControl", "line": 4, "column": 1, "length": 70, "height": 12}],
               "fields": [
                 {"name": "TITLE", "type": "text", "text": "Book title", "line": 1, "column": 1, "length": 12, "visibleLength": 12},
                 {"name": "TITLE", "type": "inputOutput", "line": 1, "column": 15, "length": 30, "visibleLength": 30, "input": true, "output": true},
                 {"name": "RENEW", "type": "checkBox", "text": "Renew", "line": 2, "column": 1, "length": 9, "visibleLength": 9, "input": true, "output": true},
                 {"name": "COMMAND", "type": "okCode", "length": 20, "visibleLength": 20, "input": true}]}],
             "guiStatus": {
               "statuses": [{"code": "LEND", "description": "Counter", "type": "normal", "functionKeys": "000001"}],
               "lastFunctionKeys": "000001",
               "titles": [{"code": "LEND", "text": "Lend to &"}],
               "functions": [{"code": "BACK", "variant": "001", "text": "Back", "type": "E", "textType": "S"}],
               "activeFunctions": [{"status": "LEND", "code": "BACK"}],
               "functionKeys": [{"set": "000001", "key": "03", "function": "BACK", "variant": "001"}]}}
            """;

    public static final AbapObject PROGRAM = AbapObject.of(new ObjectKey("PROG", "ZLIB_COUNTER"))
            .withPackage("ZLIB")
            .withProperties((Struct) Json.parse("sample", PROPERTIES))
            .withSource(AbapObject.MAIN, "PROGRAM zlib_counter.\n")
            .withSource("screen/0100", "PROCESS BEFORE OUTPUT.\nPROCESS AFTER INPUT.\n");

    private Dialog() {}
}
