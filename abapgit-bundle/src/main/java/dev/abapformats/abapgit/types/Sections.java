package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.Output;
import dev.abapformats.abapgit.xml.View;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.dictionary.SapTables;
import dev.abapformats.toolkit.mapping.Row;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Sections that several types have. */
public final class Sections {
    /** Who changed a dictionary object and when, which older versions of abapGit wrote. */
    public static final String CHANGED = " -AS4USER -AS4DATE -AS4TIME ";

    /** What the dictionary copies into a field's row from its type, or from the table field behind a view's. */
    public static final Set<String> FIELD_FACTS = Set.of("""
            ACTFLAG ADMINFIELD ANONYMOUS AUTHORITYID CHECKTABLE COMPTYPE CONROUT CONVEXIT DATATYPE DDLANGUAGE DDTEXT
            DECIMALS DEFFDNAME DEPTH DOMMASTER DOMNAME DOMNAME3L DTELGLOBAL DTELMASTER ENTITYTAB HEADLEN INTLEN INTTYPE
            LENG LOGFLAG LOWERCASE LTRFLDDIS BIDICTRLC MANDATORY MASK MASKLEN MEMORYID NOHISTORY OBJPOS OUTPUTLEN
            OUTPUTSTYLE POSITION PROXYTYPE REFFIELD REFTABLE REFTYPE REPTEXT RESERVEDOM RESERVEDTE ROLLNAME SCRLEN1 SCRLEN2
            SCRLEN3 SCRTEXT_L SCRTEXT_M SCRTEXT_S SHLPFIELD SHLPNAME SHLPORIGIN SIGNFLAG TABLETYPE TABNAME VALEXI
            VIEWNAME
            """.strip().split("\\s+"));

    /** The head of a long text repeats its DOKIL row, and records users, dates and sizes. */
    private static final Pattern HEAD_FACTS = Pattern.compile("TD(?!TITLE$)\\w+|MANDT|LOGSYS");

    private Sections() {}

    /** The languages that a table has translations in. */
    public static View languages(String table, String column) {
        return View.rows("I18N_LANGS", "LANGU", table)
                .translated()
                .distinct(column)
                .sorted(column)
                .scalar("~LANGU=" + column);
    }

    /** The translations of a dictionary object's description, and of any further texts. */
    public static View translations(String name, String table, String further) {
        return View.rows(name, "item", table)
                .translated()
                .sorted("DDLANGUAGE")
                .columns("*DDLANGUAGE DDTEXT " + further);
    }

    /** abapGit installs a language only if the description has a row in it, even an empty one. */
    public static Consumer<Output> describedInLanguagesOf(String descriptions, String texts, String column) {
        return output -> {
            Set<String> described = new HashSet<>();
            output.rows(descriptions).forEach(row -> described.add(row.language()));
            for (Row text : output.rows(texts)) {
                if (described.add(text.language())) {
                    output.writing()
                            .tables()
                            .add(descriptions)
                            .language(column, text.language())
                            .set("ARBGB", output.writing().name());
                }
            }
        };
    }

    /** abapGit takes the language version from this section alone. Cloud systems have it in the main one instead. */
    public static View languageVersion(String name, String table) {
        return View.extra(name, table).columns("ABAP_LANGUAGE_VERSION");
    }

    public static View longTexts(String name, String id) {
        return longTexts(name).filter(row -> row.is("ID", id));
    }

    public static View longTexts(String name) {
        return View.rows(name, "item", "DOKIL")
                .allLanguages()
                .sorted("OBJECT", "LANGU")
                .with(
                        View.group("DOKIL")
                                .columns(
                                        "*ID *OBJECT *LANGU ~TYP ~VERSION:4 ~MASTERLANG ~TXTLINES:5 ~DOKSTATE -SELFDEF"),
                        View.group("HEAD")
                                .columns("""
                                TDOBJECT='DOKU' ~TDNAME=OBJECT ~TDID=ID ~TDSPRAS=LANGU ~TDFORM=DOKFORM ~TDSTYLE=DOKSTYLE
                                ~TDVERSION=VERSION:5 TDLINESIZE='072'
                                """)
                                .derivedIf((row, element) ->
                                        HEAD_FACTS.matcher(element).matches()),
                        lines().allLanguages().linked("ID", "OBJECT", "LANGU"));
    }

    public static View lines() {
        return View.rows("LINES", "TLINE", "DOKTL").columns("TDFORMAT=DOKFORMAT TDLINE=DOKTEXT");
    }

    /** A text pool in one language. abapGit moves the flags that start a selection text to an element of their own. */
    public static View textPool(String name, String type) {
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
    public static View firstTextPool(String type) {
        return View.rows("TEXTPOOL_TABLE", "TEXTPOOL", "TEXTPOOLT")
                .sorted("ID", "KEY")
                .columns("*ID *KEY ENTRY ~LENGTH")
                .onlyIf(output -> output.hints().flag(Input.FIRST_VERSIONS))
                .onRead((object, row) -> row.fill("PROGRAM", SapTables.mainProgram(new ObjectKey(type, object))));
    }

    /** The main program's text pool in each other language. */
    public static View translatedTextPools(String type, Predicate<Row> isOfMainProgram) {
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
