package dev.abapformats.affschema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static Struct schema(int version, String fields) {
        String[] parts = fields.split("!", -1);
        String text = "{'type':'object','properties':{'formatVersion':{'const':'" + version + "'}"
                + (parts[0].isBlank() ? "" : "," + parts[0]) + "},'required':[" + (parts.length > 1 ? parts[1] : "")
                + "]}";
        return (Struct) Json.parse("schema", text.replace('\'', '"'));
    }

    /** A schema is given as its fields, then "!" and the mandatory ones. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'a':{'title':'x'} | 'a':{'title':'y'} | a | TEXT_CHANGED | true
            'a':{'enum':['x'],'enumTitles':['X']} | 'a':{'enum':['x'],'enumTitles':['Y']} | a | TEXT_CHANGED | true
            `` | 'a':{} | a | OPTIONAL_FIELD_ADDED | true
            'a':{'enum':['x'],'default':'x'} | 'a':{'enum':['x','y'],'default':'x'} | a | VALUE_ADDED_WITH_DEFAULT | true
            'a':{'maxLength':3} | 'a':{'maxLength':4} | a | LENGTH_EXTENDED | true
            'a':{'minimum':3} | 'a':{'minimum':2} | a | CONSTRAINT_RELAXED | true
            'a':{'pattern':'x'} | 'a':{} | a | CONSTRAINT_RELAXED | true
            `` | 'a':{}!'a' | a | MANDATORY_FIELD_ADDED | false
            'a':{} | 'a':{}!'a' | a | MANDATORY_FIELD_ADDED | false
            'a':{}!'a' | `` | a | MANDATORY_FIELD_REMOVED | false
            'a':{}!'a' | 'a':{} | a | MANDATORY_FIELD_REMOVED | false
            'a':{} | `` | a | OPTIONAL_FIELD_REMOVED | false
            'a':{'type':'string'} | 'b':{'type':'string'} | a | FIELD_RENAMED | false
            'a':{},'s':{'properties':{}} | 's':{'properties':{'a':{}}} | a | FIELD_MOVED | false
            'a':{'items':{'type':'string'}} | 'a':{'items':{'type':'number'}} | a[] | TYPE_CHANGED | false
            'a':{'default':'x'} | 'a':{'default':'y'} | a | DEFAULT_CHANGED | false
            'a':{'enum':['x','y']} | 'a':{'enum':['x']} | a | VALUE_REMOVED | false
            'a':{'enum':['x']} | 'a':{'enum':['x','y']} | a | VALUE_ADDED_WITHOUT_DEFAULT | false
            'a':{'maxLength':4} | 'a':{'maxLength':3} | a | LENGTH_SHORTENED | false
            'a':{} | 'a':{'maxLength':3} | a | LENGTH_SHORTENED | false
            'a':{'maximum':3} | 'a':{'maximum':2} | a | CONSTRAINT_TIGHTENED | false
            'a':{} | 'a':{'enum':['x']} | a | CONSTRAINT_TIGHTENED | false
            'a':{} | 'a':{'uniqueItems':true} | a | CONSTRAINT_TIGHTENED | false
            """)
    void classesEachChange(String older, String newer, String path, ChangeKind rule, boolean compatible) {
        SchemaComparison same = SchemaComparison.of("x", schema(1, older), schema(1, newer));
        assertThat(same.changes())
                .extracting(SchemaChange::path, SchemaChange::rule)
                .containsExactly(tuple(path, rule));
        assertThat(same.needsNewVersion()).isEqualTo(!compatible);
        assertThat(SchemaComparison.of("x", schema(1, older), schema(2, newer)).needsNewVersion())
                .isFalse();
    }

    @Test
    void orderAndSpellingOfNumbersAreNoChange() {
        Struct older = schema(1, "'a':{'enum':['x','y']},'b':{'maximum':1.0}");
        assertThat(SchemaDiff.between(older, schema(1, "'b':{'maximum':1},'a':{'enum':['y','x']}")))
                .isEmpty();
    }

    @Test
    void theVersionMustNotGoDown() {
        assertThat(SchemaComparison.of("x", schema(2, ""), schema(1, "")).needsNewVersion())
                .isTrue();
    }

    @Test
    void pairsANewVersionWithTheOldOneWhichMustStay() {
        List<SchemaComparison> all = SchemaComparison.all(
                Map.of("kite-v1.json", schema(1, "'a':{}")),
                Map.of("kite-v2.json", schema(2, ""), "ball-v1.json", schema(1, "")));
        assertThat(all)
                .extracting(SchemaComparison::schema, c -> c.changes().get(0).rule(), SchemaComparison::needsNewVersion)
                .containsExactly(
                        tuple("ball-v1.json", ChangeKind.SCHEMA_ADDED, false),
                        tuple("kite-v1.json", ChangeKind.SCHEMA_REMOVED, true),
                        tuple("kite-v2.json", ChangeKind.VERSION_RAISED, false));
    }
}
