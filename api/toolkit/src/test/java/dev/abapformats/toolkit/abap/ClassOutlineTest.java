package dev.abapformats.toolkit.abap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.abapformats.toolkit.abap.Component.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassOutlineTest {
    @Test
    void readsTheHeaderPastForwardDeclarations() {
        ClassOutline outline = ClassOutline.of("""
                CLASS zcl_other DEFINITION DEFERRED. INTERFACE zif_other LOAD.
                CLASS zcl_a DEFINITION PUBLIC INHERITING FROM zcl_base FOR TESTING GLOBAL FRIENDS zcl_b zif_c.
                  PUBLIC SECTION. INTERFACES: zif_d ALL METHODS FINAL, /ns/if_e.
                ENDCLASS.
                CLASS zcl_a IMPLEMENTATION. METHOD m. DATA local TYPE i. ENDMETHOD. ENDCLASS.""");
        assertThat(outline.wordAfter("INHERITING", "FROM")).isEqualTo("ZCL_BASE");
        assertThat(outline.has("FOR", "TESTING")).isTrue();
        assertThat(outline.has("ABSTRACT")).isFalse();
        assertThat(outline.friends()).containsExactly("ZCL_B", "ZIF_C");
        assertThat(outline.interfaces()).containsExactly("ZIF_D", "/NS/IF_E");
        assertThat(outline.components()).isEmpty();
        assertThat(ClassOutline.of("DATA a TYPE i.").header()).isEmpty();
    }

    @Test
    void membersOfStructuresAreNoComponents() {
        assertThat(components("""
                        TYPES: BEGIN OF ty, a TYPE i, BEGIN OF inner, b TYPE i, END OF inner, END OF ty, tab TYPE TABLE OF ty.
                        CONSTANTS: BEGIN OF c, d TYPE i VALUE 1, END OF c.
                        CLASS-DATA text(10) TYPE c. CLASS-EVENTS e. ALIASES f FOR zif_b~g."""))
                .extracting(Component::name, Component::kind, Component::aliasFor)
                .containsExactly(
                        tuple("TY", Kind.TYPE, ""),
                        tuple("TAB", Kind.TYPE, ""),
                        tuple("C", Kind.ATTRIBUTE, ""),
                        tuple("TEXT", Kind.ATTRIBUTE, ""),
                        tuple("E", Kind.EVENT, ""),
                        tuple("F", Kind.ALIAS, "ZIF_B~G"));
    }

    @Test
    void theValuesOfAnEnumAreConstantsUnlessAStructureHoldsThem() {
        assertThat(components("""
                        TYPES: BEGIN OF ENUM size, small, large, END OF ENUM size.
                        TYPES: BEGIN OF ENUM hue STRUCTURE hues, red, END OF ENUM hue STRUCTURE hues."""))
                .extracting(Component::name, Component::kind)
                .containsExactly(
                        tuple("SIZE", Kind.TYPE),
                        tuple("SMALL", Kind.ATTRIBUTE),
                        tuple("LARGE", Kind.ATTRIBUTE),
                        tuple("HUE", Kind.TYPE),
                        tuple("HUES", Kind.ATTRIBUTE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    IMPORTING !a TYPE i VALUE(b) TYPE REF TO c OPTIONAL RETURNING VALUE(r) LIKE d; A B R;
                    IMPORTING a TYPE i DEFAULT 1 b TYPE ANY TABLE PREFERRED PARAMETER a; A B;
                    EXPORTING REFERENCE(a) TYPE i RAISING cx_a RESUMABLE(cx_b); A; CX_A CX_B
                    CHANGING a TYPE i EXCEPTIONS failed !type; A; FAILED TYPE
                    FOR EVENT e OF c IMPORTING a sender; A SENDER;
                    IMPORTING type TYPE i; TYPE;
                    IMPORTING a TYPE i type TYPE string; A TYPE;
                    IMPORTING a TYPE i OPTIONAL like TYPE REF TO b c TYPE i; A LIKE C;
                    IMPORTING a TYPE REF TO b type TYPE i; A TYPE;
                    IMPORTING a TYPE type b TYPE type c TYPE i; A B C;
                    IMPORTING a TYPE i exceptions TYPE tab EXPORTING type TYPE i; A EXCEPTIONS TYPE;
                    IMPORTING a TYPE exceptions b TYPE REF TO raising c TYPE i; A B C;
                    """)
    void readsASignature(String signature, String parameters, String exceptions) {
        Component method = components("METHODS m " + signature + ".").get(0);
        assertThat(String.join(" ", method.parameters())).isEqualTo(parameters);
        assertThat(String.join(" ", method.exceptions())).isEqualTo(exceptions == null ? "" : exceptions);
    }

    @Test
    void tellsHandlersAndRedefinitions() {
        assertThat(components("METHODS: a FINAL REDEFINITION, b FOR EVENT e OF c, d IMPORTING redefinition TYPE i."))
                .extracting(Component::isRedefinition, Component::isHandler)
                .containsExactly(tuple(true, false), tuple(false, true), tuple(false, false));
    }

    private static List<Component> components(String declarations) {
        String source = "INTERFACE zif_a PUBLIC.\n" + declarations + "\nENDINTERFACE.";
        return List.copyOf(ClassOutline.of(source).components().values());
    }
}
