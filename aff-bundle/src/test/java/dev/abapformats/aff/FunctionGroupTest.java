package dev.abapformats.aff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.toolkit.abap.SignatureBlock;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FunctionGroupTest {
    private static final String FILE = "zg.fugr.z_fee.func.abap";
    private static final String ROLE = "function/Z_FEE";
    private static final String SOURCE = """
            * Works out a fee.
            FUNCTION z_fee ##NEEDED
              IMPORTING
                VALUE(days) TYPE i DEFAULT '1.5'
                !default LIKE sy-datum OPTIONAL
                anything TYPE any ##ADT_PARAMETER_UNTYPED
              EXPORTING
                desk TYPE REF TO zcl_desk
              CHANGING
                rows TYPE STANDARD TABLE
              TABLES
                loans LIKE zloan
                others TYPE STANDARD TABLE OPTIONAL ##ADT_PARAMETER_UNTYPED
              RAISING
                RESUMABLE(zcx_late). "#EC CALLED

              RETURN.
            ENDFUNCTION.
            """;
    private static final Struct SIGNATURE = Aff.json("""
            {'importing': [{'name': 'DAYS', 'byValue': true, 'typeName': 'I', 'default': '`1.5`', 'optional': true},
                           {'name': 'DEFAULT', 'typing': 'like', 'typeName': 'SY-DATUM', 'optional': true},
                           {'name': 'ANYTHING', 'typing': 'untyped'}],
             'exporting': [{'name': 'DESK', 'typing': 'typeRefTo', 'typeName': 'ZCL_DESK'}],
             'changing': [{'name': 'ROWS', 'typeName': 'STANDARD TABLE'}],
             'tables': [{'name': 'LOANS', 'typing': 'like', 'typeName': 'ZLOAN'}, {'name': 'OTHERS', 'typing': 'untyped', 'optional': true}],
             'exceptions': [{'name': 'ZCX_LATE', 'resumable': true}]}""");

    @Test
    void movesTheSignatureBetweenTheStatementAndTheProperties() {
        AbapObject group = Aff.read(FILE, SOURCE).withRemainder(Remainder.NONE);
        Struct function = group.properties().list("functions").get(0);

        assertThat(function.struct("signature")).isEqualTo(SIGNATURE);
        assertThat(function.flag("exceptionClasses")).isTrue();
        assertThat(group.sources())
                .containsEntry(
                        ROLE,
                        "* Works out a fee.\nFUNCTION z_fee ##NEEDED. \"#EC CALLED\n" + SignatureBlock.render(function)
                                + "\n  RETURN.\nENDFUNCTION.\n");
        assertThat(Aff.write(group)).containsEntry(FILE, SOURCE);
    }

    @Test
    void findsTwoModulesWithOneIncludeNumber() {
        String json = "{\"formatVersion\": \"1\", \"includeNumber\": \"02\"}";

        assertThat(Aff.check("zg.fugr.z_a.func.json", json, "zg.fugr.z_b.func.json", json))
                .filteredOn(finding -> finding.code().equals(Codes.DUPLICATE))
                .extracting(Diagnostic::file)
                .containsExactly("zg.fugr.z_b.func.json");
    }

    @Test
    void keepsADottedCapitalIInATypeName() {
        String source = "FUNCTION z_fee\n  IMPORTING\n    days TYPE \u0130.\nENDFUNCTION.\n";

        assertThat(Aff.write(Aff.read(FILE, source).withRemainder(Remainder.NONE)))
                .containsEntry(FILE, source);
    }

    @Test
    void findsTheStatementBelowDeclarations() {
        String source = "TYPES line TYPE c LENGTH 512.\n\n" + SOURCE;
        AbapObject group = Aff.read(FILE, source).withRemainder(Remainder.NONE);

        assertThat(group.properties().list("functions").get(0).struct("signature"))
                .isEqualTo(SIGNATURE);
        assertThat(Aff.write(group)).containsEntry(FILE, source);
    }

    @Test
    void keepsAHandWrittenStatementWhileTheBodyChanges() {
        String source = "function Z_FEE importing DAYS type I \" late\n  exceptions NONE .\nRETURN.\nENDFUNCTION.\n";
        AbapObject group = Aff.read(FILE, source);

        assertThat(Aff.write(group.withSource(ROLE, group.sources().get(ROLE).replace("RETURN", "EXIT"))))
                .containsEntry(FILE, source.replace("RETURN", "EXIT"));
        assertThat(group.remainder().leftovers()).extracting(Leftover::value).containsExactly(new Text("\" late"));
    }

    @Test
    void numbersModulesThatHaveNoIncludeNumber() {
        AbapObject group = Aff.object(
                "FUGR",
                "ZG",
                "{'functions': [{'name': 'Z_B'}, {'name': 'Z_A', 'includeNumber': '01'}, {'name': 'Z_C', 'processingType': 'rfc'}]}");

        Map<String, String> files = Aff.write(group);

        assertThat(Aff.read(files).properties().list("functions"))
                .extracting(function -> function.text("name") + function.text("includeNumber"))
                .containsExactly("Z_A01", "Z_B02", "Z_C03");
        assertThat(files.get("zg.fugr.z_c.func.json")).contains("\"rfcScope\": \"notClassified\"");
    }

    @Test
    void translatesEachModuleInItsOwnFile() {
        AbapObject group = Aff.object(
                        "FUGR",
                        "/ACME/G",
                        "{'functions': [{'name': '/ACME/FEE', 'parameters': [{'name': 'DAYS', 'description': 'Days'}]}]}")
                .withTranslations(
                        Map.of(
                                "de",
                                Aff.json(
                                        "{'functions': [{'name': '/ACME/FEE', 'parameters': [{'name': 'DAYS', 'description': 'Tage'}]}]}")));

        Map<String, String> files = Aff.write(group);

        assertThat(files)
                .containsEntry(
                        "(acme)g.fugr.(acme)fee.func.i18n.de.properties",
                        "$.parameters[?(@.name=='DAYS')].description=Tage\n");
        assertThat(Aff.read(files).translations()).isEqualTo(group.translations());
    }

    @Test
    void letsNoValueTurnIntoCode() {
        AbapObject group = Aff.object("FUGR", "ZG", """
                {'functions': [{'name': 'Z_FEE', 'signature': {'importing': [
                  {'name': 'A. DELETE FROM zloan'}, {'name': 'B', 'typeName': 'I. DELETE FROM zloan'},
                  {'name': 'C', 'typeName': 'I', 'default': '`x`. DELETE FROM zloan'}]}}]}""");

        assertThat(Aff.write(group))
                .containsEntry(
                        FILE,
                        "FUNCTION z_fee\n  IMPORTING\n    b TYPE any ##ADT_PARAMETER_UNTYPED\n    c TYPE i OPTIONAL.\nENDFUNCTION.\n");
    }

    @Test
    void namesLineAndColumnOfAFault() {
        Diagnostic fault = Aff.failure(FILE, "FUNCTION z_fee\n  IMPORTING days TYPE.\nENDFUNCTION.\n");

        assertThat(fault)
                .extracting(Diagnostic::file, Diagnostic::line, Diagnostic::message)
                .containsExactly(FILE, 2, "The signature needs a type at column 22, but has the period.");
    }

    @Test
    void aModuleThatIsCommentedOutIsNoError() {
        assertThat(Aff.check("zg.fugr.json", Aff.METADATA, FILE, "*FUNCTION z_fee.\n*ENDFUNCTION.\n"))
                .filteredOn(finding -> finding.file().equals(FILE))
                .extracting(Diagnostic::severity)
                .containsExactly(Severity.WARNING);
    }

    @Test
    void findsMissingFiles() {
        assertThat(Aff.check("zg.fugr.json", Aff.METADATA, FILE, SOURCE))
                .extracting(Diagnostic::message)
                .containsExactly(
                        "The file zg.fugr.saplzg.reps.abap is missing. Add it.",
                        "The file zg.fugr.z_fee.func.json is missing. Add it.");
    }
}
