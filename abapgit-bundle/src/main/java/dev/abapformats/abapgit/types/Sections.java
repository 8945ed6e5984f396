package dev.abapformats.abapgit.types;

import dev.abapformats.abapgit.xml.View;
import java.util.Set;
import java.util.regex.Pattern;

/** Sections that several types have. */
public final class Sections {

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
}
