package dev.abapformats.affschema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerationTest {
    private static final String SHARED = """
            INTERFACE zif_shared PUBLIC.
              "! <p class="shorttext">Colour</p>
              "! The colour
              "! of a kite
              "! $values {@link zif_shared.data:co_colour}
              "! $default { @link zif_shared.data:co_colour.sky_blue }
              TYPES ty_colour TYPE c LENGTH 1.
              TYPES ty_tail_colour TYPE ty_colour.
              CONSTANTS:
                BEGIN OF co_colour,
                  "! <p class="shorttext">Sky Blue</p>
                  "! Like the sky
                  sky_blue TYPE ty_colour VALUE 'B',
                  "! <p class="shorttext">Red</p>
                  "! Like a poppy
                  "! $enumValue 'RED'
                  red TYPE ty_colour VALUE 'R',
                END OF co_colour.
              TYPES: BEGIN OF ty_size,
                       "! $required
                       length TYPE n LENGTH 3,
                     END OF ty_size.
            ENDINTERFACE.
            """;

    private static Generation generate(String components) {
        String source = "INTERFACE zif_aff_kite_v2 PUBLIC.\nTYPES: BEGIN OF ty_main,\n" + components
                + ",\nEND OF ty_main.\nENDINTERFACE.";
        try {
            return Generation.of(new MemoryTree(Map.of(
                    "toys/type/zif_aff_kite_v2.intf.abap",
                    Bytes.utf8(source),
                    "zif_shared.intf.abap",
                    Bytes.utf8(SHARED))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Struct schema(String components) {
        Generation generation = generate(components);
        assertThat(generation.diagnostics()).isEmpty();
        return generation.schemas().get("kite-v2.json");
    }

    private static Value json(String text) {
        return Json.parse("expected", text.replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            f TYPE string | {'type':'string'}
            f TYPE c LENGTH 4 | {'type':'string','maxLength':4}
            f(7) TYPE c | {'type':'string','maxLength':7}
            f TYPE n LENGTH 2 | {'type':'string','maxLength':2,'pattern':'^[0-9]+$'}
            f TYPE i | {'type':'integer','minimum':-2147483648,'maximum':2147483647}
            f TYPE p LENGTH 3 DECIMALS 2 | {'type':'number','minimum':-999.99,'maximum':999.99}
            f TYPE abap_bool | {'type':'boolean'}
            f TYPE sy-langu | {'type':'string','minLength':2}
            f TYPE d | {'type':'string','format':'date'}
            f TYPE zif_shared=>ty_size-length | {'type':'string','maxLength':3,'pattern':'^[0-9]+$'}
            f TYPE SORTED TABLE OF string WITH NON-UNIQUE KEY table_line | {'type':'array','items':{'type':'string'}}
            f TYPE SORTED TABLE OF string WITH UNIQUE KEY table_line | {'type':'array','uniqueItems':true,'items':{'type':'string'}}
            "! $minimum: 1~"! $exclusiveMaximum 9~"! $multipleOf 2~"! $default '4'~f TYPE i | {'type':'integer','minimum':1,'exclusiveMaximum':9,'multipleOf':2,'default':4}
            "! $minLength 1~"! $maxLength 5~"! $pattern '[a-z]*'~"! $showAlways~f TYPE string | {'type':'string','minLength':1,'maxLength':5,'pattern':'[a-z]*'}
            "! $default 'X'~f TYPE abap_bool | {'type':'boolean','default':true}
            """)
    void mapsTypesAndAnnotations(String component, String expected) {
        assertThat(schema(component.replace('~', '\n')).struct("properties.f")).isEqualTo(json(expected));
    }

    @Test
    void inheritsTextsAndValuesOverSeveralLevels() {
        assertThat(schema("tail_colour TYPE zif_shared=>ty_tail_colour").struct("properties.tailColour"))
                .isEqualTo(json("""
                {'title':'Colour','description':'The colour of a kite','type':'string','enum':['skyBlue','RED'],
                 'enumTitles':['Sky Blue','Red'],'enumDescriptions':['Like the sky','Like a poppy'],'default':'skyBlue'}"""));
    }

    @Test
    void ownTextsReplaceInheritedOnes() {
        Struct field = schema("\"! Its own\nf TYPE zif_shared=>ty_colour").struct("properties.f");
        assertThat(field.text("description")).isEqualTo("Its own");
        assertThat(field.get("title")).isEmpty();
    }

    @Test
    void includesComponentsInPlaceAndNamesTheVersion() {
        Struct schema = schema(
                "\"! $required\nformat_version TYPE string.\nINCLUDE TYPE zif_shared=>ty_size.\nTYPES: last TYPE i");
        assertThat(schema.struct("properties").members().keySet()).containsExactly("formatVersion", "length", "last");
        assertThat(schema.get("required")).contains(json("['formatVersion','length']"));
        assertThat(schema.text("properties.formatVersion.const")).isEqualTo("2");
        assertThat(schema.text("$id")).endsWith("/file-formats/toys/kite-v2.json");
        assertThat(schema.get("additionalProperties")).contains(Flag.FALSE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "! $requried~f TYPE i | unknown-annotation | 3
            "! $minimum few~f TYPE i | invalid-annotation | 3
            "! $values {@link zif_shared.data:co_none}~f TYPE c | unresolved-type | 3
            "! $default 'green'~f TYPE zif_shared=>ty_colour | invalid-annotation | 3
            a TYPE i,~f TYPE ty_none | unresolved-type | 4
            f TYPE zif_none=>ty_x | unresolved-type | 3
            f TYPE ty_main | unresolved-type | 2
            f TYPE zif_shared=>ty_size-width | unresolved-type | 3
            BEGIN OF inner,~f TYPE i | malformed | 2
            """)
    void reportsFaultsWithFileAndLine(String component, String code, int line) {
        Generation generation = generate(component.replace('~', '\n'));
        assertThat(generation.schemas()).isEmpty();
        assertThat(generation.diagnostics())
                .extracting(Diagnostic::code, Diagnostic::file, Diagnostic::line)
                .containsExactly(tuple(code, "toys/type/zif_aff_kite_v2.intf.abap", line));
    }
}
