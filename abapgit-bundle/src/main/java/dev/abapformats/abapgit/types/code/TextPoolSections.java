package dev.abapformats.abapgit.types.code;

import dev.abapformats.abapgit.types.Input;
import dev.abapformats.abapgit.types.MisplacedTextPool;
import dev.abapformats.abapgit.types.XmlStep;
import dev.abapformats.abapgit.types.XmlType;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import java.util.function.Predicate;

/** The text pools of a class, program or function group. */
public enum TextPoolSections implements XmlStep {
    /** The main program's, with its translations. */
    MAIN_PROGRAM,
    /** That of an include, in the include's own file. */
    INCLUDE;

    @Override
    public void addTo(XmlType type, View section) {
        String code = type.type().code();
        if (this == INCLUDE) {
            section.with(
                    textPool("TPOOL", code).linked("PROGRAM"),
                    firstTextPool(code).linked("PROGRAM"));
        } else {
            section.with(textPool("TPOOL", code), firstTextPool(code), translatedTextPools(code, _ -> true));
            MisplacedTextPool.allowedIn(type);
        }
    }

    /** A text pool in one language. abapGit moves the flags that start a selection text to an element of their own. */
    private static View textPool(String name, String type) {
        return View.rows(name, "item", "TEXTPOOLT")
                .sorted("ID", "KEY")
                .columns("*ID *KEY ENTRY ~LENGTH SPLIT")
                .onlyIf(output -> !output.hints().flag(Input.FIRST_VERSIONS))
                .onWrite((output, row) -> {
                    String entry = row.get("ENTRY");
                    int flags = row.is("ID", "S") ? Math.min(8, entry.length()) : 0;
                    row.set("SPLIT", entry.substring(0, flags).strip()).set("ENTRY", entry.substring(flags));
                })
                .onRead((object, row) -> {
                    row.fill("PROGRAM", SapTables.mainProgram(new ObjectKey(type, object)));
                    if (row.is("ID", "S")) {
                        row.set("ENTRY", (row.get("SPLIT") + " ".repeat(8)).substring(0, 8) + row.get("ENTRY"));
                    }
                });
    }

    /** A text pool as the first versions of abapGit wrote it: named after its type, with the rows as they are. */
    private static View firstTextPool(String type) {
        return View.rows("TEXTPOOL_TABLE", "TEXTPOOL", "TEXTPOOLT")
                .sorted("ID", "KEY")
                .columns("*ID *KEY ENTRY ~LENGTH")
                .onlyIf(output -> output.hints().flag(Input.FIRST_VERSIONS))
                .onRead((object, row) -> row.fill("PROGRAM", SapTables.mainProgram(new ObjectKey(type, object))));
    }

    /** The main program's text pool in each other language. */
    static View translatedTextPools(String type, Predicate<Row> isOfMainProgram) {
        return View.rows("I18N_TPOOL", "item", "TEXTPOOLT")
                .translated()
                .filter(isOfMainProgram)
                .distinct("LANG")
                .sorted("LANG")
                .columns("*LANGUAGE=LANG")
                .with(textPool("TEXTPOOL", type)
                        .allLanguages()
                        .linked("PROGRAM", "LANG")
                        // This only says that the dictionary has the text, which is for the original to decide.
                        .derivedIf((row, element) -> row.text("SPLIT").equals("D")
                                && row.text("ENTRY").equals(".")));
    }
}
