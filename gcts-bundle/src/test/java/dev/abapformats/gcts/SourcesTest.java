package dev.abapformats.gcts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Remainder;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcesTest {
    private final Gcts gcts = new Gcts();

    @Test
    void aDataDefinitionHasCrLfAndEndsInItsBaseInfo() throws IOException {
        AbapObject view = Gcts.object("DDLS", "ZI", "{'sourceType':'viewEntity','baseInfo':'{\\n}'}")
                .withSource(AbapObject.MAIN, "define view entity ZI\n{ }\n");
        Map<String, String> files = gcts.write(view);
        assertEquals(
                List.of("define view entity ZI\r\n{ }\r\n/*+[internal] {\n}*/"),
                Gcts.rows(files.get("objects/DDLS/ZI/DDLS ZI.asx.json"), "DDDDLSRC", "SOURCE"));
        assertEquals(view, gcts.readOne(files).withRemainder(Remainder.NONE));
    }

    @Test
    void aDataDefinitionListsItsEntityAndItsView() {
        String source =
                "/*\n View for rows\n*/\n@AbapCatalog: { sqlViewName: 'zv' }\ndefine view zi as select from t {a}";
        Map<String, String> files = gcts.write(Gcts.object("DDLS", "ZI", "{}").withSource(AbapObject.MAIN, source));
        assertEquals(
                List.of("ZI|STOB", "ZV|VIEW"),
                Gcts.rows(files.get("objects/DDLS/ZI/DDLS ZI.asx.json"), "DDLDEPENDENCY", "OBJECTNAME", "OBJECTTYPE"));
    }

    @Test
    void onlyOtherLanguagesOfGeneratedTextsAreLost() throws IOException {
        String path = "objects/DDLS/ZI/DDLS ZI.asx.json";
        Map<String, String> files = gcts.write(Gcts.object("DDLS", "ZI", "{}"));
        String plain = files.get(path);
        files.put(path, Gcts.withTable(plain, "DDHEADANNOT", "[{'DDLANGUAGE':'E','TEXT':'Books'}]"));
        assertEquals(List.of(), Gcts.authored(gcts.readOne(files)));
        files.put(path, Gcts.withTable(plain, "DDHEADANNOT", "[{'DDLANGUAGE':'D','TEXT':'Werke'}]"));
        assertEquals(List.of("translations of CDS annotations"), Gcts.authored(gcts.readOne(files)));
    }

    @Test
    void functionModulesGetNumbersAndGeneratedIncludes() {
        Map<String, String> files = gcts.write(
                Gcts.object(
                        "FUGR",
                        "/A/G",
                        "{'functions':[{'name':'/A/NEW','signature':{'importing':[{'name':'P','byValue':true,'typeName':'I','default':'1'}]}},{'name':'/A/OLD','includeNumber':'01'}]}"));
        String folder = "objects/FUGR/%2FA%2FG/";
        assertEquals(
                List.of("/A/NEW|02|/A/SAPLG", "/A/OLD|01|/A/SAPLG"),
                Gcts.rows(files.get(folder + "FUGR %2FA%2FG.asx.json"), "TFDIR", "FUNCNAME", "INCLUDE", "PNAME"));
        assertTrue(files.get(folder + "REPS %2FA%2FLGUXX.abap")
                .endsWith("INCLUDE /A/LGU02.\n" + " ".repeat(20) + "\"/A/NEW"));
        assertTrue(files.get(folder + "FUNC %2FA%2FNEW.$.abap")
                .endsWith("FUNCTION $$UNIT$$ /A/NEW\n\n    IMPORTING\n       VALUE(P) TYPE !I DEFAULT 1."));
    }

    @Test
    void aTransformationSurvivesItsCluster() throws IOException {
        Random random = new Random(7);
        String source = Stream.generate(() -> random.ints(random.nextInt(256), '!', 0x500)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString())
                .limit(100)
                .collect(Collectors.joining("\n"));
        Map<String, String> files = gcts.write(Gcts.object("XSLT", "ZX", "{}").withSource(AbapObject.MAIN, source));
        assertTrue(Gcts.rows(files.get("objects/XSLT/ZX/XSLT ZX.asx.json"), "O2XSLTDESC", "SRTF2")
                        .size()
                > 1);
        assertEquals(source, gcts.readOne(files).sources().get(AbapObject.MAIN));
        Map<String, String> edited = gcts.rewrite(files, object -> object.withSource(AbapObject.MAIN, "<short/>"));
        assertEquals(List.of("0"), Gcts.rows(edited.get("objects/XSLT/ZX/XSLT ZX.asx.json"), "O2XSLTDESC", "SRTF2"));
        assertEquals("<short/>", gcts.readOne(edited).sources().get(AbapObject.MAIN));
    }

    @ParameterizedTest
    @CsvSource({"127,limit-exceeded", "1,malformed"})
    void aClusterThatLiesAboutItsSizeIsRefused(byte highestByte, String code) {
        String path = "objects/XSLT/ZX/XSLT ZX.asx.json";
        Map<String, String> files = gcts.write(Gcts.object("XSLT", "ZX", "{}").withSource(AbapObject.MAIN, "<a/>"));
        String cell = Gcts.rows(files.get(path), "O2XSLTDESC", "CLUSTD").get(0);
        byte[] cluster = Base64.getDecoder().decode(cell);
        cluster[19] = highestByte;
        files.compute(
                path, (name, text) -> text.replace(cell, Base64.getEncoder().encodeToString(cluster)));
        Diagnostic fault =
                assertThrows(FormatException.class, () -> gcts.read(files)).diagnostic();
        assertEquals(List.of(code, "XSLT ZX.asx.json"), List.of(fault.code(), fault.file()));
    }
}
