package dev.abapformats.itests.rename;

import static dev.abapformats.itests.rename.Renames.object;
import static dev.abapformats.itests.rename.Renames.read;
import static dev.abapformats.itests.rename.Renames.renamed;
import static dev.abapformats.itests.rename.Renames.rules;
import static dev.abapformats.itests.rename.Renames.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Renaming;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Which words of a source change. In each source here, {@code «old|new»} is a name that must change, and a line that ends
 * with {@code ◊} and the id of a cause must be listed. Everything else must stay, and must not be listed.
 */
class SourcesIT {
    private static final Pattern CHANGE = Pattern.compile("«(.*?)\\|(.*?)»");
    private static final Pattern DOUBT = Pattern.compile("(?m) ◊(\\S+)$");
    private static final String LONGEST = "ZCL_A_NAME_OF_THIRTY_CHARACTER";
    private static final Renaming RULES =
            rules(LONGEST + "=/ACME/CL_SHORT", "ZMAIN=ZMAIN", "Z*=/ACME/*", "EZ*=/ACME/E*");
    private static final List<AbapObject> USED = List.of(
            object("DEVC", "ZAPP", ""),
            object("MSAG", "ZMSG", ""),
            object("DTEL", "ZKIND", ""),
            object("TABL", "ZTAB", "").withProperty("category", "structure"),
            object("ENQU", "EZTAB", ""),
            object("DDLS", "ZI_TRIP", "define root view entity ZI_Trip as select from ztab { key id }\n"),
            object("INTF", "ZIF_A", "INTERFACE zif_a PUBLIC.\nENDINTERFACE.\n"),
            object("CLAS", "ZCL_A", "CLASS zcl_a DEFINITION PUBLIC.\nENDCLASS.\n"),
            object("CLAS", LONGEST, "CLASS " + LONGEST + " DEFINITION PUBLIC.\nENDCLASS.\n"));

    @Test
    void aNameKeepsItsCaseAndItsSurroundings() throws IOException {
        check("PROG", RULES, """
                REPORT zmain MESSAGE-ID «zmsg|/acme/msg».
                DATA:   a TYPE REF TO «ZCL_A|/ACME/CL_A»,  b TYPE «Ztab|/ACME/tab»-kind.
                a->«zif_a|/acme/if_a»~run( ).
                WRITE |{ «zcl_a|/acme/cl_a»=>text }|.
                «zcl_a_name_of_thirty_character|/acme/cl_short»=>run( ).
                INCLUDE «zcl_a=========================|/acme/cl_a====================»ccimp.
                MESSAGE e001(«zmsg|/acme/msg»).
                CALL FUNCTION 'ENQUEUE_«EZTAB|/ACME/ETAB»'.
                SELECT «ztab|/acme/tab»~id FROM «ztab|/acme/tab» INTO TABLE @DATA(rows).
                """);
    }

    @Test
    void whatIsDeclaredLocallyStays() throws IOException {
        check("PROG", RULES, """
                REPORT zmain.
                DATA zkind TYPE «zkind|/acme/kind». ◊code
                zkind = row-zkind + ref->zkind. ◊code
                CLASS zcl_a DEFINITION. ◊code
                ENDCLASS.
                DATA local TYPE REF TO zcl_a. ◊code
                FORM typed.
                  TYPES ztab TYPE i. ◊code
                  DATA inner TYPE ztab. ◊code
                ENDFORM.
                FORM other.
                  DATA outer TYPE «ztab|/acme/tab».
                  WRITE: outer-ztab, <ztab>.
                ENDFORM.
                """);
    }

    @Test
    void aWorkAreaChangesAndAComponentOfItsNameDoesNot() throws IOException {
        check("PROG", RULES, """
                REPORT zmain.
                TABLES «ztab|/acme/tab».
                CLEAR «ztab|/acme/tab».
                «ztab|/acme/tab»-id = 1.
                CHECK changed IS INITIAL AND «ztab|/acme/tab» = before.
                SORT rows BY id ztab. ◊code
                READ TABLE rows TRANSPORTING NO FIELDS WITH KEY id = CONV «zkind|/acme/kind»( 1 ).
                LOOP AT rows INTO «ztab|/acme/tab» WHERE id > 1
                  AND ztab > 2. ◊code
                ENDLOOP.
                SELECT ztab FROM other INTO TABLE @rows. ◊code
                """);
    }

    @Test
    void aLockModuleHasAParameterThatIsCalledAfterItsTable() throws IOException {
        check("PROG", RULES, """
                REPORT zmain.
                CALL FUNCTION 'DEQUEUE_«EZTAB|/ACME/ETAB»' EXPORTING mode_«ztab|/acme/tab» = 'E' mode_other = 'E'.
                CALL FUNCTION 'OTHER' EXPORTING mode_ztab = 'E'.
                parameter-name = 'MODE_ZTAB'. ◊in-literal
                """);
    }

    @Test
    void aComponentThatAQueryCallsAfterItsTableIsListed() throws IOException {
        check("PROG", RULES, """
                REPORT zmain.
                SELECT «ztab|/acme/tab»~*, t000~mandt FROM «ztab|/acme/tab» CROSS JOIN t000 INTO TABLE @DATA(rows).
                line = rows[ 1 ]-ztab. ◊code
                kind = rows[ 1 ]-zkind.
                """);
        check("PROG", RULES, "WRITE row-ztab-id. ◊code\n");
    }

    @Test
    void theGeneratedCodeOfAMaintenanceDialogIsListed() throws IOException {
        check("PROG", RULES, """
                DATA:  BEGIN OF STATUS_ZTAB. ◊tobj
                DATA:  END OF STATUS_ZTAB.
                """);
    }

    @Test
    void thePathOfAComponentIsNoWorkArea() throws IOException {
        check("PROG", RULES, """
                REPORT zmain.
                TABLES «ztab|/acme/tab».
                row = VALUE #( id = «ztab|/acme/tab»-id ).
                rows = VALUE #( ( id = f( 1 ) ) ( ztab-id = 1 ) ). ◊code
                row = rows[ ztab-id = 1 ]. ◊code
                READ TABLE rows INTO row WITH KEY id = 1 ztab-id = 1. ◊code
                row = VALUE #( id = COND #( WHEN «ztab|/acme/tab»-id = 1 THEN 2 ) ).
                CHECK ( «ztab|/acme/tab»-id = 1 ).
                """);
    }

    @Test
    void aScreenFieldFollowsTheClassOfItsAttribute() throws IOException {
        ValueList fields = ValueList.of(Stream.of("ZCL_A=>ROW-ID", "DESK->ZIF_A~ID")
                .map(name -> Struct.EMPTY.with("name", name))
                .toList());
        AbapObject program = object("PROG", "ZMAIN", "REPORT zmain.\n");
        List<AbapObject> objects = new ArrayList<>(USED);
        objects.add(program.withProperties(program.properties()
                .with(
                        "screens",
                        ValueList.of(List.of(Struct.EMPTY.with("number", "0100").with("fields", fields))))));

        Conversion result = renamed(written("abapgit", objects), "abapgit", RULES);

        assertThat(read(result, "PROG", "ZMAIN").properties().toString())
                .contains("/ACME/CL_A=>ROW-ID", "DESK->/ACME/IF_A~ID");
    }

    @Test
    void macrosLiteralsCommentsAndDynamicCallsAreListed() throws IOException {
        check("PROG", RULES, """
                REPORT zmain.
                * See zcl_a. ◊comment
                DEFINE twice.
                END-OF-DEFINITION.
                DEFINE typed.
                  DATA &1 TYPE zk&2. ◊code
                END-OF-DEFINITION.
                twice zkind. ◊code
                LEAVE TO TRANSACTION name. ◊dynamic
                CREATE OBJECT a TYPE ('ZCL_A'). ◊literal
                where = 'ZTAB~ID = 1'. ◊in-literal
                name = 'ZCL_' && kind. ◊start
                CREATE OBJECT a TYPE (name). ◊dynamic
                CALL FUNCTION name. ◊dynamic
                SELECT * FROM (name) INTO TABLE @rows. ◊dynamic
                WRITE 'ZCL_AB'.
                """);
    }

    @Test
    void onRequestALiteralThatIsExactlyANameChanges() throws IOException {
        check("PROG", new Renaming(RULES.rules(), true), """
                REPORT zmain.
                CREATE OBJECT a TYPE ('«ZCL_A|/ACME/CL_A»').
                CALL METHOD a->('«ZIF_A|/ACME/IF_A»~RUN').
                name = `«ztab|/acme/tab»`.
                WRITE 'Table ZTAB'. ◊in-literal
                """);
    }

    @Test
    void aClassHasEntitiesInItsResponsesAndQuotesInSqlScript() throws IOException {
        check("CLAS", RULES, """
                CLASS zmain DEFINITION PUBLIC.
                  PUBLIC SECTION.
                    "! @raising «zcl_a|/acme/cl_a» | If it fails
                    METHODS run.
                    METHODS sum.
                ENDCLASS.
                CLASS zmain IMPLEMENTATION.
                  METHOD run.
                    APPEND VALUE #( ) TO failed-«zi_trip|/acme/i_trip».
                    DATA(line) = result-zi_trip. ◊code
                    WRITE ztab-id. ◊code
                  ENDMETHOD.
                  METHOD sum BY DATABASE PROCEDURE FOR HDB LANGUAGE SQLSCRIPT USING «ztab|/acme/tab».
                    rows = select * from «ztab|"/ACME/TAB"»;
                  ENDMETHOD.
                ENDCLASS.
                """);
    }

    @Test
    void aViewChangesItsSourcesAndNotItsElements() throws IOException {
        check("DDLS", RULES, """
                define view entity zmain as select from «ZI_Trip|/ACME/I_Trip»
                  association to «ztab|/acme/tab» as _Tab on _Tab.id = «ZI_Trip|/ACME/I_Trip».id
                {
                  key cast(id as «zkind|/acme/kind») as Id,
                  _Tab.zkind as Kind // like zkind ◊comment
                }
                """);
    }

    @Test
    void aTypeGroupTakesItsTypesAndConstantsAlong() throws IOException {
        check(
                "TYPE",
                rules("ZMAIN=ZMAIN", "ZGRP=YOUR"),
                """
                TYPE-POOL zmain.
                TYPES zmain_size TYPE «zgrp_size|your_size».
                """,
                object("TYPE", "ZGRP", "TYPE-POOL zgrp.\nTYPES zgrp_size TYPE i.\n"));
        AbapObject group = object("TYPE", "ZGRP", """
                TYPE-POOL zgrp.
                TYPES zgrp_size TYPE i.
                CONSTANTS zgrp_most TYPE zgrp_size VALUE 9.
                """);
        AbapObject user = object("PROG", "ZUSER", "SELECT * FROM t000 INTO row WHERE size < zgrp_most.\n");

        Conversion result = renamed(written("abapgit", List.of(group, user)), "abapgit", rules("ZGRP=YOUR"));

        assertThat(read(result, "TYPE", "YOUR").sources().get(AbapObject.MAIN))
                .contains("TYPE-POOL your.", "CONSTANTS your_most TYPE your_size VALUE 9.");
        assertThat(read(result, "PROG", "ZUSER").sources().get(AbapObject.MAIN)).contains("size < your_most.");
    }

    @Test
    void aNameThatAnotherIncludeDeclaresStays() throws IOException {
        AbapObject top = object("PROG", "YTOP", "TYPES zkind TYPE i.\n")
                .withProperty("generalInformation.programType", "include");
        check("PROG", RULES, """
                REPORT zmain.
                INCLUDE ytop.
                DATA kind TYPE zkind. ◊code
                """, top);
    }

    @Test
    void whatKeepsAnIdOrAGeneratedNameIsSaid() throws IOException {
        AbapObject texts = USED.getLast();
        Struct concept =
                Struct.EMPTY.with("concept", "0050568E2D1A1EDF80A1B2C3D4E5F602").with("language", "en");
        List<AbapObject> objects = List.of(
                USED.getFirst(),
                texts.withProperties(texts.properties().with("onlineTexts", ValueList.of(List.of(concept)))),
                object("SMIM", "0050568E2D1A1EDF80A1B2C3D4E5F601", "").withProperty("parentPath", "/SAP/"),
                object("SRVB", "ZUI", ""),
                object("SCO2", "ZUI_IWSG", "").withProperty("odataV2Service", "ZUI_0001"));

        Conversion result = renamed(written("abapgit", objects), "abapgit", RULES);

        assertThat(result.diagnostics().stream()
                        .map(found -> found.type() + " " + found.cause().id()))
                .contains("CLAS old-name-sotr", "SMIM renamed-smim", "SCO2 old-name-value");
    }

    private static void check(String type, Renaming renaming, String marked, AbapObject... others) throws IOException {
        String plain = DOUBT.matcher(marked).replaceAll("");
        List<AbapObject> objects = new ArrayList<>(USED);
        objects.addAll(List.of(others));
        objects.add(object(type, "ZMAIN", CHANGE.matcher(plain).replaceAll("$1")));
        List<String> expected = new ArrayList<>();
        List<String> lines = marked.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher doubt = DOUBT.matcher(lines.get(i));
            if (doubt.find()) {
                expected.add((i + 1) + " old-name-" + doubt.group(1));
            }
        }

        Conversion result = renamed(written("abapgit", objects), "abapgit", renaming);

        assertThat(read(result, type, "ZMAIN").sources().get(AbapObject.MAIN))
                .isEqualToIgnoringNewLines(CHANGE.matcher(plain).replaceAll("$2"));
        assertThat(result.diagnostics().stream()
                        .filter(found -> found.code().equals(Codes.OLD_NAME)
                                && found.name().equals("ZMAIN"))
                        .map(found -> found.line() + " " + found.cause().id()))
                .containsExactlyElementsOf(expected);
    }
}
