package dev.abapformats.engine.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.merge.model.ModelMerge;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.text.Json;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The finer rules. Each case is a base, ours, theirs, and the result or its conflicts. A bar is a line end. */
class ModelMergeTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            DATA: a,|b.             ; DATA: a.              ; DATA: a,|b,|c.        ; DATA: a,|c.
            DATA: a,|b.|DATA z.     ; DATA: a.|DATA z.      ; DATA: b.|DATA z.      ; DATA z.
            DATA a.                 ; DATA: a,|x.           ; DATA: a,|y.           ; DATA: a,|x,|y.
            DATA a.                 ; DATA a.|DATA x.|DATA s.; DATA a.|DATA y.|DATA s.; DATA a.|DATA x.|DATA y.|DATA s.
            DATA a.                 ; "! X|DATA x.|DATA a.  ; "! Y|DATA y.|DATA a.  ; "! X|DATA x.|"! Y|DATA y.|DATA a.
            *"* note|DATA a.        ; *"* note|DATA x.|DATA a.; *"* note|DATA y.|DATA a.; *"* note|DATA x.|DATA y.|DATA a.
            DATA a.                 ; DATA a.|PRIVATE SECTION.|DATA x.; DATA a.|PROTECTED SECTION.|DATA y.; DATA a.|PROTECTED SECTION.|DATA y.|PRIVATE SECTION.|DATA x.
            DATA a.|DATA b.|DATA c. ; DATA c.|DATA a.|DATA b.; DATA a.|DATA b.|DATA c TYPE i.; DATA c TYPE i.|DATA a.|DATA b.
            DATA a.|DATA b.         ; DATA x.|DATA b.       ; DATA y.|DATA b.       ; CHANGED main: declaration A
            DATA a.|DATA b.         ; DATA x.|DATA b.       ; DATA b.               ; DELETED main: declaration A
            DATA a.|DATA b.         ; DATA x.|DATA b.       ; DATA x.|DATA b.|DATA y TYPE f.; DATA x.|DATA b.|DATA y TYPE f.
            DATA a.|DATA b.         ; DATA b.|DATA x TYPE f.; DATA b.               ; DATA b.|DATA x TYPE f.
            DATA a TYPE f.|DATA b.  ; DATA b.|PRIVATE SECTION.|DATA a TYPE f.; DATA b.; ORDER main
            DATA a.|DATA b.|DATA c. ; DATA b.|DATA a.|DATA c.; DATA a.|DATA c.|DATA b.; ORDER main: section PUBLIC
            DATA a.                 ; DATA a.|DATA x TYPE i.; DATA x TYPE f.|DATA a.; ADDED main: declaration X
            TYPES: BEGIN OF s,|a,|END OF s,|t.; TYPES: t.   ; TYPES: BEGIN OF s,|a,|b,|END OF s,|t.; DELETED main: structure S
            TYPES: BEGIN OF ENUM e,|a,|END OF ENUM e.; TYPES: BEGIN OF ENUM e,|a,|x,|END OF ENUM e.; TYPES: BEGIN OF ENUM e,|a,|y,|END OF ENUM e.; ORDER main: declaration E
            """)
    void declarations(String base, String ours, String theirs, String expected) {
        Three<String> sections = new Three<>(base, ours, theirs);
        String frame = "CLASS z DEFINITION.|PUBLIC SECTION.|%s|ENDCLASS.|";

        assertThat(sources("CLAS", sections.map(frame::formatted))).isIn(expected, frame.formatted(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            FORM a.|x.|y.|z.|ENDFORM.; FORM b.|x.|y.|z.|ENDFORM.; FORM a.|x.|y.|w.|ENDFORM.; FORM b.|x.|y.|w.|ENDFORM.
            FORM a.|x.|ENDFORM.|FORM b.|y.|ENDFORM.; FORM b.|y.|ENDFORM.|FORM a.|x.|ENDFORM.; FORM a.|w.|ENDFORM.|FORM b.|y.|ENDFORM.; FORM b.|y.|ENDFORM.|FORM a.|w.|ENDFORM.
            FORM a.|x.|ENDFORM.     ; FORM b.|x.|ENDFORM.   ; FORM a.|w.|ENDFORM.   ; DELETED main: form A
            a = 1.|b = 2.           ; a = 3.|b = 2.         ; a = 1.|b = 4.         ; a = 3.|b = 4.
            a = 1.|b = 2.           ; a = 1 + t.|b = 2.     ; a = 1.|b = 2 + t.     ; CHANGED main: code 1
            a = 1.|b = a.           ; a = 2.|b = a.         ; a = 1.|b = a + a.     ; CHANGED main: code 1
            a.|b.|c.|d.|e.|f.       ; b.|c.|a.|d.|e.|f.     ; b.|c.|d.|e.|f.|a.     ; ORDER main: code 1
            FORM a.|DATA x.|m.|n.|ENDFORM.|FORM b.|DATA x.|ENDFORM.; FORM a.|m.|n.|ENDFORM.|FORM b.|DATA x.|ENDFORM.; FORM a.|DATA x.|m.|n.|IF x = 1.|ENDIF.|ENDFORM.|FORM b.|DATA x.|ENDFORM.; BROKEN main
            IF a|AND b.|ENDIF.      ; IF x|AND b.|ENDIF.    ; IF a|AND y.|ENDIF.    ; CHANGED main: code 1
            a.|b.|c.                ; a.|c.                 ; a.|b.|x.|c.           ; DELETED main: code 1
            a.|b.|c.                ; DATA x.|a.|b.|c.      ; a.|b.|DATA(x) = 1.|c. ; BROKEN main
            a.|b.|c.|d.             ; IF x.|a.|b.|c.|d.|ENDIF.; a.|b.|IF y.|c.|d.|ENDIF.; BROKEN main
            DATA x.|a.|b.|c.        ; a.|b.|c.              ; DATA x.|a.|b.|x = 1.|c.; BROKEN main
            DATA x.|a.|b.|c.        ; a.|b.|c.              ; DATA x.|a.|b.|f( x = o->x ).|c.; a.|b.|f( x = o->x ).|c.
            """)
    void statements(String base, String ours, String theirs, String expected) {
        assertThat(sources("PROG", new Three<>(base, ours, theirs))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            TABL; {'fields':[{'name':'A','dataType':'DEC'}]}; {'fields':[{'name':'A','dataType':'DEC','decimals':2}]}; {'fields':[{'name':'A','typeName':'E'}]}; CHANGED fields[A]
            TABL; {'fields':[{'name':'K','key':true}]}; {'fields':[{'name':'K','key':true},{'name':'A'}]}; {'fields':[{'name':'K','key':true},{'name':'L','key':true}]}; {'fields':[{'name':'K','key':true},{'name':'L','key':true},{'name':'A'}]}
            TABL; {'fields':[{'name':'A'}]}; {'fields':[{'name':'X'},{'name':'A'}]}; {'fields':[{'name':'A'},{'name':'X'}]}; ORDER fields
            TABL; {'fields':[{'name':'A'},{'name':'B'}]}; {'fields':[{'name':'B'},{'name':'A'}]}; {'fields':[{'name':'A'},{'name':'X'},{'name':'B'}]}; ORDER fields
            TABL; {'fields':[{'name':'A'},{'name':'B'}]}; {'fields':[{'name':'A'}]}; {'fields':[{'name':'A'},{'name':'B'}],'indexes':[{'name':'1','fields':[{'name':'B'}]}]}; BROKEN indexes[1].fields[B]
            TABL; {'indexes':[{'name':'1'}]}; {'indexes':[{'name':'1','fields':[{'name':'A'}]}]}; {'indexes':[{'name':'1','fields':[{'name':'B'}]}]}; ORDER indexes[1].fields
            TABL; {'fields':[{'name':'A','foreignKey':{'checkTable':'X'}}]}; {'fields':[{'name':'A','foreignKey':{'checkTable':'Y'}}]}; {'fields':[{'name':'A','foreignKey':{'checkTable':'X','cardinality':'N'}}]}; CHANGED fields[A].foreignKey
            TABL; {'fields':[{'name':'A'}]}; {}; {'fields':[{'name':'A','resolved':{'typeKind':'E'}}]}; {}
            SHLP; {}; {'parameters':[{'name':'A','listPosition':1}]}; {'parameters':[{'name':'B','listPosition':1}]}; {'parameters':[{'name':'A','listPosition':1},{'name':'B','listPosition':2}]}
            SHLP; {'parameters':[{'name':'A'},{'name':'B'}]}; {'parameters':[{'name':'A','listPosition':1},{'name':'B'}]}; {'parameters':[{'name':'A'},{'name':'B','listPosition':1}]}; ORDER parameters.listPosition
            PROG; {'screens':[{'number':'0100'}]}; {'screens':[{'number':'0100','fields':[{'name':'A','type':'text','line':1,'column':1,'length':5}]}]}; {'screens':[{'number':'0100','fields':[{'name':'B','type':'text','line':1,'column':5,'length':5}]}]}; BROKEN screens[0100].fields[B,text]
            VIEW; {}; {'conditions':[{'field':'A'}]}; {'conditions':[{'field':'B'}]}; ORDER conditions
            MSAG; {'messages':[{'number':'001'}]}; {'messages':[{'number':'001'},{'number':'009'}]}; {'messages':[{'number':'001'},{'number':'002'}]}; {'messages':[{'number':'001'},{'number':'002'},{'number':'009'}]}
            MSAG; {'messages':[{'number':'001'}]}; {}; {'messages':[{'number':'001'}],'de':{'messages':[{'number':'001','text':'X'}]}}; DELETED translations[de].messages[001]
            DOMA; {'longTexts':[{'id':'DO','lines':[{'line':'b'}],'lineCount':1}]}; {'longTexts':[{'id':'DO','lines':[{'line':'a'},{'line':'b'}],'lineCount':2}]}; {'longTexts':[{'id':'DO','lines':[{'line':'b'},{'line':'c'}],'lineCount':2}]}; {'longTexts':[{'id':'DO','lines':[{'line':'a'},{'line':'b'},{'line':'c'}],'lineCount':3}]}
            """)
    void properties(String type, String base, String ours, String theirs, String expected) {
        Conflicts conflicts = new Conflicts(new ObjectKey(type, "Z"), Preference.NONE);

        AbapObject merged = ModelMerge.of(new Three<>(base, ours, theirs).map(json -> object(type, json)), conflicts);

        assertThat(conflicts.isEmpty() ? merged : describe(conflicts))
                .isEqualTo(expected.startsWith("{") ? object(type, expected) : expected);
    }

    /** A member {@code de} is the German translation. */
    private static AbapObject object(String type, String json) {
        Struct values = (Struct) Json.parse("test", json.replace('\'', '"'));
        return AbapObject.of(new ObjectKey(type, "Z"))
                .withProperties(values.without("de"))
                .withTranslations(values.struct("de").isEmpty() ? Map.of() : Map.of("de", values.struct("de")));
    }

    private static String sources(String type, Three<String> texts) {
        ObjectKey key = new ObjectKey(type, "Z");
        Conflicts conflicts = new Conflicts(key, Preference.NONE);
        AbapObject merged = ModelMerge.of(
                texts.map(text -> AbapObject.of(key).withSource(AbapObject.MAIN, text.replace('|', '\n'))), conflicts);
        return conflicts.isEmpty()
                ? merged.sources().getOrDefault(AbapObject.MAIN, "").replace('\n', '|')
                : describe(conflicts);
    }

    private static String describe(Conflicts conflicts) {
        return conflicts.list().stream()
                .map(conflict -> (conflict.kind() + " " + conflict.path()).strip())
                .collect(Collectors.joining(", "));
    }
}
