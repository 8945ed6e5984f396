package dev.abapformats.toolkit.abap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the sources of this test, a pilcrow is a line end. */
class SourceCheckTest {
    private static final String CLASS = """
            CLASS zx DEFINITION PUBLIC.
              PUBLIC SECTION.
                METHODS: pick, drop.
            ENDCLASS.
            CLASS zx IMPLEMENTATION.
              METHOD pick.
                IF 1 = 1. method = 2. ENDIF.
              ENDMETHOD.
              METHOD drop.
              ENDMETHOD.
            ENDCLASS.
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            METHOD drop.      | METHOD pick.               | malformed 9: The method PICK is implemented twice
            pick, drop        | pick,¶pick                 | malformed 4: The method PICK is declared twice
            ENDIF.            | ENDIF.¶METHOD more.        | malformed 6: METHOD PICK has no ENDMETHOD
            zx DEFINITION     | zy DEFINITION              | name-mismatch 1: The file is named after ZX but defines ZY
            zx IMPLEMENTATION | zy IMPLEMENTATION          | name-mismatch 5: The file is named after ZX but defines ZY
            zx DEFINITION     | zx\u00A0DEFINITION         | malformed 1: The code has a no-break space (U+00A0), which ABAP does not take for a blank
            PUBLIC SECTION.   | PRIVATE SECTION.¶PROTECTED SECTION. | malformed 1: A class is one definition, with its public, protected and private section in this order, and then one implementation
            """)
    void findsWhatAMergeOrACopyLeavesInAClass(String old, String replacement, String fault) {
        assertThat(faults("CLAS", "main", CLASS.replace(old, replacement))).containsExactly(fault);
    }

    @Test
    void findsAClassCutOffAtAnyPlace() {
        assertThat(faults("CLAS", "main", CLASS)).isEmpty();
        for (int end = 0; end < CLASS.strip().length(); end++) {
            assertThat(faults("CLAS", "main", CLASS.substring(0, end)))
                    .as("cut at %d", end)
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PROG | main        | ¶                                          | malformed 1: The source is empty
            PROG | main        | REPORT zx.¶FORM a.¶WRITE 1.                | malformed 3: The source is cut off: it ends inside FORM A
            PROG | main        | REPORT zx.¶LOOP AT a.                      | malformed 2: The source is cut off: it ends inside an unfinished LOOP
            PROG | main        | REPORT zx.¶DATA: a,                        | malformed 2: The source is cut off: it ends in a statement that has no period
            INTF | main        | INTERFACE zy PUBLIC.¶ENDINTERFACE.         | name-mismatch 1: The file is named after ZX but defines ZY
            INTF | main        | * INTERFACE zx.                            | malformed 1: The source has no statement INTERFACE ZX
            TYPE | main        | TYPE-POOL zy.                              | name-mismatch 1: The file is named after ZX but defines ZY
            FUGR | function/ZF | FUNCTION zg.¶ENDFUNCTION.                  | name-mismatch 1: The file is named after ZF but defines ZG
            CLAS | testclasses | CLASS a IMPLEMENTATION.¶METHOD b.          | malformed 2: The source is cut off: it ends inside METHOD B
            DDLS | main        | /* view zx */¶define view entity ZY as select from t { a } | name-mismatch 2: The file is named after ZX but defines ZY
            DDLS | main        | define view entity ZX as select from t {¶a | malformed 2: The source is cut off: it ends before a closing brace or parenthesis
            DDLS | main        | @EndUserText.label: 'X'                    | malformed 1: The source is cut off: it ends before it defines anything
            SRVD | main        | define service ZY { expose a; }            | name-mismatch 1: The file is named after ZX but defines ZY
            BDEF | main        | managed;¶define behavior for ZY { }        | name-mismatch 2: The file is named after ZX but defines ZY
            XSLT | main        | <a>¶<b/>                                   | malformed 2: The source is cut off: it ends before its root element does
            """)
    void findsTheFaultsOfOtherSources(String type, String role, String source, String fault) {
        assertThat(faults(type, role, source)).containsExactly(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PROG | main        | REPORT another_name.¶WRITE '\u00A0'. ##NO_TEXT
            PROG | main        | REPORT zx.¶DEFINE close.¶ENDIF.¶END-OF-DEFINITION.¶IF a = b.¶close.
            PROG | main        | CLASS a DEFINITION DEFERRED.¶INTERFACE b LOAD.¶form = 1.¶loop += 1.
            PROG | screen/0100 | PROCESS BEFORE OUTPUT.¶MODULE status.
            CLAS | testclasses | CLASS zx DEFINITION LOCAL FRIENDS a.
            CLAS | testclasses | CLASS a DEFINITION.¶METHODS m.¶ENDCLASS.¶CLASS b DEFINITION.¶METHODS m.¶ENDCLASS.
            DDLS | main        | extend view entity ZY with { a }
            BDEF | main        | extension;¶define behavior for ZY { }
            XSLT | main        | <?sap.transform simple?>¶<t:a><!-- </b> --></t:a>¶<!-- end -->
            """)
    void acceptsWhatASystemDoes(String type, String role, String source) {
        assertThat(faults(type, role, source)).isEmpty();
    }

    @Test
    void aLineEndsAt255Characters() {
        String line = "* " + "x".repeat(253);

        assertThat(faults("PROG", "main", "REPORT zx.\n" + line + "   \n")).isEmpty();
        assertThat(faults("PROG", "main", "REPORT zx.\n" + line + "x\n"))
                .containsExactly(
                        "malformed 2: The line has 256 characters, but ABAP lines end at 255, so the import fails");
    }

    private static List<String> faults(String type, String role, String source) {
        AbapObject object = AbapObject.of(new ObjectKey(type, "ZX")).withSource(role, source.replace('¶', '\n'));
        return SourceCheck.faultsOf(object, role).stream()
                .map(fault -> fault.code() + " " + fault.line() + ": "
                        + fault.message().split("\\. ", 2)[0])
                .toList();
    }
}
