package dev.abapformats.toolkit.abap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CdsOutlineTest {
    private static String summary(String source) {
        CdsOutline outline = CdsOutline.of(source);
        return outline.sourceType() + " " + outline.name() + " " + outline.line();
    }

    @Test
    void looksPastCommentsStringsAndAnnotations() {
        assertEquals("W ZTREE 4", summary("/*\n View for the list\n*/\ndefine view entity ztree as select from t {a}"));
        assertEquals("V /NS/A 3", summary("// define view b\n-- view c\nview /ns/a/* d */as select from t {a}"));
        assertEquals("V ZA 2", summary("@A.b: 'it''s // view x' @C: 'a\\' /*' @D\n@E: #F @G: -1.5 define view za"));
        assertEquals("W ZA 1", summary("@A: [{ b: #('x'), c: [ { view: 'y' } ] }] define root view entity za"));
    }

    @Test
    void tellsTheKindsOfDataDefinitionApart() {
        assertEquals("P ZA 1", summary("define root view entity za provider contract q as projection on zb {a}"));
        assertEquals("W ZA 1", summary("define view entity za as select from zb { x as projection, y }"));
        assertEquals("E I_A 1", summary("extend view i_a with za {a}"));
        assertEquals("X I_A 1", summary("extend view entity i_a with {a}"));
        assertEquals("F ZA 1", summary("define table function za returns {a : b;}"));
        assertEquals("A ZA 1", summary("define root abstract entity za {}"));
        assertEquals("Q ZA 1", summary("define custom entity za {}"));
        assertEquals("H ZA 1", summary("define hierarchy za as parent child hierarchy(source zb) {a}"));
        assertEquals(" ZA 1", summary("define service za { expose zb; }"));
        assertEquals("  0", summary("@A: { /* define view za"));
    }

    @Test
    void readsAnnotationsInEitherSpelling() {
        assertEquals(
                Map.of("ABAPCATALOG.SQLVIEWNAME", "ZV", "ENDUSERTEXT.LABEL", "Row"),
                CdsOutline.of("@AbapCatalog: { compiler: { a: true }, sqlViewName: 'ZV' }\n"
                                + "@EndUserText.label: 'Row' define view za { @B: 'c' a }")
                        .annotations());
    }

    @Test
    void noticesAnOpenBrace() {
        assertTrue(CdsOutline.of("define view za as select from t { a, // }").isCutOff());
        assertFalse(
                CdsOutline.of("define view za as select from t { '{' as a }").isCutOff());
    }
}
