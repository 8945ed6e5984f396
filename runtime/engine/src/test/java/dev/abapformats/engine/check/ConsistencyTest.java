package dev.abapformats.engine.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.check.consistency.Consistency;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case is an object and the start of its one finding, or a hyphen if it is sound. */
class ConsistencyTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '^', textBlock = """
            METHODS a.                       ; ; ERROR The method A of C is declared and not
            METHODS a ABSTRACT.              ; ; -
            METHODS: a, b.                   ; METHOD a. ENDMETHOD.; ERROR The method B of C is declared and not
            DATA x.                          ; METHOD a. ENDMETHOD.; ERROR The method A of C is implemented and not
            INTERFACES i. ALIASES a FOR i~a. ; METHOD a. ENDMETHOD. METHOD j~b. ENDMETHOD.; -
            METHODS a REDEFINITION.          ; METHOD i~a. ENDMETHOD.; -
            METHODS a.                       ; implement_all.; -
            DATA a. TYPES a TYPE i.          ; ; ERROR A is declared twice in C
            TYPES: BEGIN OF s, END OF s.     ; ; ERROR S has no component
            TYPES: BEGIN OF s, a, a, END OF s.; ; ERROR A is declared twice
            TYPES: BEGIN OF s, a, END OF s, BEGIN OF t, a, END OF t.; ; -
            DATA a_name_of_thirty_one_characters.; ; ERROR The name A_NAME_OF_THIRTY_ONE_CHARACTERS has 31
            METHODS a.                       ; METHOD a. DATA x. TYPES x. data = x. data = x. ENDMETHOD.; -
            METHODS a.                       ; METHOD a. DATA x. DATA x. ENDMETHOD.; ERROR X is declared twice in A
            """)
    void classes(String definition, String implementation, String expected) {
        String source = "CLASS c DEFINITION. PUBLIC SECTION. " + definition + " ENDCLASS. CLASS c IMPLEMENTATION. "
                + (implementation == null ? "" : implementation) + " ENDCLASS.";

        assertFinds(AbapObject.of(new ObjectKey("CLAS", "C")).withSource("main", source), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            FORM a. ENDFORM. FORM a. ENDFORM.                 ; ERROR A is declared twice
            FORM a. DATA x. ENDFORM. FORM b. DATA x. ENDFORM. ; -
            begin_method a. DATA x. begin_method b. DATA x.   ; -
            AT SELECTION-SCREEN. DATA x. GET node. DATA x.    ; -
            DATA x. DEFINE m. DATA x. END-OF-DEFINITION.      ; -
            CLASS c DEFINITION. PUBLIC SECTION. METHODS a. ENDCLASS.; -
            """)
    void programs(String source, String expected) {
        assertFinds(AbapObject.of(new ObjectKey("PROG", "Z")).withSource("main", source), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '^', textBlock = """
            TABL; {'category':'structure'}; ERROR ZSEVENTEEN_LETTER has no field
            TABL; {'category':'transparentTable','fields':[{'name':'A'}]}; ERROR The name has 17 characters
            TABL; {'category':'structure','fields':[{'name':'A','dataType':'QUAN'}]}; ERROR The amount or quantity A
            TABL; {'fields':[{'include':'S'}],'indexes':[{'name':'1','fields':[{'name':'OF_S'}]}]}; -
            PROG; {'header':{'abapLanguageVersion':'cloudDevelopment'}}; WARNING ABAP Cloud has no reports
            PROG; {'guiStatus':{'functionKeys':[{'set':'1','key':'05','function':'GO'}]}}; WARNING The key has the function GO
            PROG; {'guiStatus':{'menuBarEntries':[{'menuBar':'1','position':'01','menu':'2'}]}}; WARNING The menu bar has the menu 2
            PROG; {'guiStatus':{'menuEntries':[{'menu':'1','position':'01','type':'function','code':'<01>'}]}}; -
            PROG; {'screens':[{'number':'0100','lines':5,'fields':[{'name':'A','type':'text','line':6,'column':1}]}]}; ERROR A lies outside
            PROG; {'screens':[{'number':'0100','fields':[{'name':'A','type':'frame','line':1,'column':1,'length':9,'height':3},{'name':'B','type':'text','line':2,'column':2}]}]}; -
            """)
    void properties(String type, String json, String expected) {
        Struct properties = (Struct) Json.parse("test", json.replace('\'', '"'));

        assertFinds(AbapObject.of(new ObjectKey(type, "ZSEVENTEEN_LETTER")).withProperties(properties), expected);
    }

    /** A file that names a property which its type lacks is refused when it is read. */
    @Test
    void everyTypesChecksCanBeRead() {
        for (String type : Vocabulary.types()) {
            assertThat(new Consistency(AbapObject.of(new ObjectKey(type, "Z"))).faults())
                    .as(type)
                    .isEmpty();
        }
    }

    private static void assertFinds(AbapObject object, String expected) {
        List<String> found = new Consistency(object)
                .faults().stream()
                        .map(fault -> fault.weight() + " " + fault.message())
                        .toList();
        assertThat(found.isEmpty() ? List.of("-") : found)
                .singleElement()
                .asString()
                .startsWith(expected);
    }
}
