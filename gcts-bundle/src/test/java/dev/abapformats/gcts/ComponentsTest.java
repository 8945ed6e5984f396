package dev.abapformats.gcts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.abapformats.api.model.AbapObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComponentsTest {
    private static final String MAIN = "objects/CLAS/ZCL_A/CLAS ZCL_A.asx.json";
    private static final String SOURCE = """
CLASS zcl_a DEFINITION PUBLIC INHERITING FROM zcl_base GLOBAL FRIENDS zcl_pal.
  PUBLIC SECTION.
    INTERFACES if_far.
    ALIASES: key FOR if_far~key, go FOR if_far~run, row FOR if_far~row.
    TYPES day TYPE d.
    CLASS-DATA one TYPE REF TO zcl_a READ-ONLY.
    CLASS-METHODS find IMPORTING !id TYPE row DEFAULT space VALUE(all) LIKE one OPTIONAL PREFERRED PARAMETER id
      CHANGING rows TYPE ANY TABLE RETURNING VALUE(found) TYPE REF TO data RAISING RESUMABLE(zcx_a).
  PROTECTED SECTION.
    METHODS show FINAL REDEFINITION.
    CONSTANTS sign TYPE c LENGTH 1 VALUE 'x'.
  PRIVATE SECTION.
    TYPES: BEGIN OF pair,
             a TYPE i,
           END OF pair.
    METHODS on_click FOR EVENT click OF zcl_button IMPORTING sender.
ENDCLASS.
CLASS zcl_a IMPLEMENTATION.
  METHOD if_far~run.
  ENDMETHOD.
ENDCLASS.
""";

    private final Gcts gcts = new Gcts();
    private final Map<String, String> files = gcts.write(Gcts.aClass().withSource(AbapObject.MAIN, SOURCE));

    private static List<String> rows(Map<String, String> files, String table, String columns) {
        return Gcts.rows(files.get(MAIN), table, columns.split(" "));
    }

    private Map<String, String> edited(String from, String to) throws IOException {
        return gcts.rewrite(
                files,
                object -> object.withSource(
                        AbapObject.MAIN, object.sources().get(AbapObject.MAIN).replace(from, to)));
    }

    @Test
    void eachComponentHasItsExposureKindAndType() {
        assertEquals(
                List.of(
                        "DAY|2|0|0|1|D|||",
                        "FIND|2|1|0|0||||",
                        "GO|2|0|0|0|||IF_FAR|RUN",
                        "KEY|2|0|0|0|||IF_FAR|KEY",
                        "ONE|2|0|1|3|ZCL_A|||",
                        "ON_CLICK|0|0|0|0|||ZCL_BUTTON|CLICK",
                        "PAIR|0|0|0|4||||",
                        "ROW|2|0|0|0|||IF_FAR|ROW",
                        "SIGN|1|0|2|4||'x'||"),
                rows(
                        files,
                        "SEOCOMPODF",
                        "CMPNAME EXPOSURE MTDDECLTYP ATTDECLTYP TYPTYPE TYPE ATTVALUE REFCLSNAME REFCMPNAME"));
        assertEquals(List.of("ONE|ZCL_A"), rows(files, "SEOIMPLREL", "CMPNAME REFCLSNAME"));
        assertEquals(List.of("ZCL_BASE|SHOW|X|1"), rows(files, "SEOREDEF", "REFCLSNAME MTDNAME MTDFINAL EXPOSURE"));
        assertEquals(List.of("ZCL_PAL"), rows(files, "SEOFRIENDS", "REFCLSNAME"));
        assertEquals(rows(files, "SEOCOMPO", "CMPNAME"), rows(files, "SEOCOMPOTX", "CMPNAME"));
        assertEquals(rows(files, "SEOSUBCO", "SCONAME"), rows(files, "SEOSUBCOTX", "SCONAME"));
    }

    @Test
    void aTypeWithoutANameIsQuotedWithItsPlaceInItsSection() {
        assertEquals(
                List.of(
                        "2|11|4|21|BEGIN OF pair,\r\n             a TYPE i,\r\n           END OF pair\r\n",
                        "3|14|3|33|sign TYPE c LENGTH 1\r\n"),
                rows(files, "SEOCOMPODF", "SRCROW1 SRCCOLUMN1 SRCROW2 SRCCOLUMN2 TYPESRC").stream()
                        .filter(row -> !row.startsWith("0"))
                        .toList());
    }

    @Test
    void eachParameterHasItsPassingTypeAndDefault() {
        assertEquals(
                List.of(
                        "ALL|0|0|0|ONE||X||",
                        "FOUND|3|0|3|DATA||||",
                        "ID|0|1|1|ROW|SPACE||X|",
                        "ROWS|2|1|1|ANY TABLE||||",
                        "ZCX_A|0|0|0|||||X",
                        "SENDER|0|0|0|||||"),
                rows(
                        files,
                        "SEOSUBCODF",
                        "SCONAME PARDECLTYP PARPASSTYP TYPTYPE TYPE PARVALUE PAROPTIONL PARPREFERD IS_RESUMABLE"));
    }

    @Test
    void anAliasThatLeavesTheRepositoryIsKnownByItsUse() {
        assertEquals(
                List.of("GO|1", "KEY|0", "ROW|3"),
                rows(files, "SEOCOMPO", "CMPNAME CMPTYPE").stream()
                        .filter(row -> row.matches("(GO|KEY|ROW)\\|."))
                        .toList());
        assertEquals(1, gcts.codes().stream().filter("assumed"::equals).count());
    }

    @Test
    void theSystemsRowStaysUntilItsDeclarationChanges() throws IOException {
        String day =
                "(?s)(\"CMPNAME\":\"DAY\",\\s+\"VERSION\".*?\"AUTHOR\":)\"\"(.*?\"TYPTYPE\":)1(.*?\"TYPESRC\":)\"\"";
        files.put(MAIN, files.get(MAIN).replaceFirst(day, "$1\"ANN\"$24$3\"day TYPE d\""));
        String columns = "CMPNAME AUTHOR TYPTYPE TYPE TYPESRC";
        assertEquals(files.get(MAIN), gcts.rewrite(files, object -> object).get(MAIN));
        assertEquals(
                "DAY|ANN|4|D|day TYPE d",
                rows(edited("'x'", "'y'"), "SEOCOMPODF", columns).get(0));
        assertEquals(
                "DAY|ANN|1|T|",
                rows(edited("day TYPE d", "day TYPE t"), "SEOCOMPODF", columns).get(0));
    }

    @Test
    void aChangedDefinitionCompletesTheTablesThatWereLeftOut() throws IOException {
        List<String> parameters = rows(files, "SEOSUBCODF", "SCONAME");
        files.put(MAIN, Gcts.withTable(files.get(MAIN), "SEOSUBCODF", "[]"));
        assertEquals(parameters, rows(edited("'x'", "'y'"), "SEOSUBCODF", "SCONAME"));
    }

    @Test
    void theRowsOfARemovedDeclarationGo() throws IOException {
        files.put(MAIN, Gcts.withTable(files.get(MAIN), "SEOIMPLREL", "[{'CMPNAME':'one','REFCLSNAME':'ZCL_A'}]"));
        assertEquals(List.of(), rows(edited("one TYPE REF TO zcl_a", "one TYPE i"), "SEOIMPLREL", "CMPNAME"));
        assertEquals(List.of(), rows(edited("METHODS show FINAL REDEFINITION.", ""), "SEOREDEF", "MTDNAME"));
    }
}
