package dev.abapformats.gcts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.abap.ClassSource;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ClassTest {
    private static final String FOLDER = "objects/CLAS/ZCL_A/";
    private static final String MAIN = FOLDER + "CLAS ZCL_A.asx.json";
    private static final String PADDED = "ZCL_A" + "=".repeat(25);
    private final Gcts gcts = new Gcts();

    @Test
    void isCutIntoSectionsAndMethods() {
        Map<String, String> files = gcts.write(Gcts.aClass());
        assertEquals("  PRIVATE SECTION.\n    METHODS first.", files.get(FOLDER + "CPRI ZCL_A.abap"));
        assertEquals("", files.get(FOLDER + "CPRO ZCL_A.abap"));
        assertEquals("  METHOD zif_a~run.\n  ENDMETHOD.", files.get(FOLDER + "METH ZIF_A%7ERUN.abap"));
        assertTrue(files.get(FOLDER + "CLSD ZCL_A.abap").contains("  include " + PADDED + "cu.\n"));
        assertFalse(files.get(FOLDER + "CLSD ZCL_A.abap").contains("ccau"));
    }

    @Test
    void getsTheRowsThatFollowFromItsSource() {
        String main = gcts.write(Gcts.aClass()).get(MAIN);
        assertEquals(
                List.of("0| ", "1|SECOND", "2|ZIF_A~RUN", "3|FIRST"),
                Gcts.rows(main, "TMDIR", "METHODINDX", "METHODNAME"));
        assertEquals(List.of("ZCL_BASE|2", "ZIF_A|1"), Gcts.rows(main, "SEOMETAREL", "REFCLSNAME", "RELTYPE"));
        assertEquals(List.of("FIRST|1", "SECOND|1"), Gcts.rows(main, "SEOCOMPO", "CMPNAME", "CMPTYPE"));
        assertEquals(List.of("AMOUNT|0", "ZCX_A|1"), Gcts.rows(main, "SEOSUBCO", "SCONAME", "SCOTYPE"));
        assertTrue(Gcts.rows(main, "TRDIR", "NAME", "SUBC").containsAll(List.of(PADDED + "CM003|I", PADDED + "CP|K")));
    }

    @Test
    void keepsItsMethodOrderAndHasNoUntouchedIncludes() throws IOException {
        AbapObject read = gcts.readOne(gcts.write(Gcts.aClass()));
        assertEquals(Set.of(AbapObject.MAIN), read.sources().keySet());
        assertEquals(
                List.of("SECOND", "ZIF_A~RUN", "FIRST"),
                List.copyOf(ClassSource.split(read.sources().get(AbapObject.MAIN))
                        .orElseThrow()
                        .methods()
                        .keySet()));
    }

    @Test
    void aCommentOfOnesOwnInAnIncludeIsContent() throws IOException {
        Map<String, String> files = gcts.write(Gcts.aClass());
        files.put(FOLDER + "CINC " + PADDED + "CCMAC.abap", "*\"* macros are banned here");
        assertEquals(
                "*\"* macros are banned here\n", gcts.readOne(files).sources().get("macros"));
    }

    @Test
    void aRemovedMethodTakesItsRowsAlongAndLeavesTheOthersTheirNumbers() throws IOException {
        Map<String, String> files = gcts.write(Gcts.aClass());
        Map<String, String> edited = gcts.rewrite(
                files,
                object -> object.withSource(
                        AbapObject.MAIN,
                        Gcts.CLASS.replaceAll("    METHODS second.*\n|  METHOD second.\n  ENDMETHOD.\n", "")));
        assertFalse(edited.containsKey(FOLDER + "METH SECOND.abap"));
        assertEquals(List.of("FIRST"), Gcts.rows(edited.get(MAIN), "SEOCOMPODF", "CMPNAME"));
        assertEquals(
                List.of("0| ", "2|ZIF_A~RUN", "3|FIRST"),
                Gcts.rows(edited.get(MAIN), "TMDIR", "METHODINDX", "METHODNAME"));
    }

    @Test
    void aSectionKeepsTheGeneratedCommentAboveIt() {
        String section =
                "*\"* private components of class ZCL_A\n*\"* do not include other source files here!!!\n  PRIVATE SECTION.";
        Map<String, String> files = gcts.write(
                Gcts.aClass().withSource(AbapObject.MAIN, Gcts.CLASS.replace("  PRIVATE SECTION.", section)));
        assertEquals(section + "\n    METHODS first.", files.get(FOLDER + "CPRI ZCL_A.abap"));
    }

    @Test
    void anOldClassHasOneLocalInclude() throws IOException {
        Map<String, String> files = gcts.write(Gcts.aClass().withSource("locals", "TYPES count TYPE i.\n"));
        assertEquals("TYPES count TYPE i.", files.get(FOLDER + "REPS " + PADDED + "CL.abap"));
        assertFalse(files.containsKey(FOLDER + "CINC " + PADDED + "CCDEF.abap"));
        assertEquals(
                Set.of(AbapObject.MAIN, "locals"), gcts.readOne(files).sources().keySet());
    }

    @Test
    void partsWithSyntaxErrorsAreRewrittenAsTheyAre() throws IOException {
        Map<String, String> files = gcts.write(Gcts.aClass());
        files.put(FOLDER + "CPUB ZCL_A.abap", "half a thought");
        files.put(FOLDER + "METH FIRST.abap", "  METHOD second.\n  ENDMETHOD.");
        Map<String, String> rewritten = gcts.rewrite(files, object -> object);
        assertEquals(files, rewritten);
    }

    @Test
    void aSourceThatCannotBeCutIsRefused() {
        AbapObject broken = Gcts.aClass().withSource(AbapObject.MAIN, "REPORT zcl_a.\n");
        assertEquals(
                Codes.MALFORMED,
                assertThrows(FormatException.class, () -> gcts.write(broken))
                        .diagnostic()
                        .code());
    }
}
