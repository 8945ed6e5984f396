package dev.abapformats.toolkit.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.vocabulary.Property.Kind;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VocabularyTest {
    @ParameterizedTest
    @MethodSource("dev.abapformats.toolkit.vocabulary.Vocabulary#types")
    void everyDeclarationIsConsistent(String type) {
        assertThat(property(type, "header.originalLanguage").kind()).isEqualTo(Property.Kind.LANGUAGE);
        assertThat(ObjectTypes.of(type).orElseThrow().note("title")).isNotEmpty();
        assertThat(ObjectTypes.of(type).orElseThrow().note("evidence")).isIn("twin", "files", "serializer");
        assertConsistent(Vocabulary.of(type).orElseThrow());
    }

    @Test
    void readsKindsLimitsCodesAndInheritedTraits() {
        assertThat(property("TABL", "fields").keys()).contains("name", "include");
        assertThat(property("TABL", "fields.searchHelp.parameters.name").limit())
                .isEqualTo(30);
        assertThat(property("DOMA", "format.dataType").choices())
                .containsEntry("CHAR", "CHAR")
                .containsEntry("STRING", "STRG");
        assertThat(property("CLAS", "category").choices()).containsEntry("generalObjectType", "");
        assertThat(property("NROB", "configuration.bufferedNumbers").valueIfAbsent())
                .isEqualTo(Decimal.of(10));
        assertThat(property("TABL", "fields.resolved.dataType").is(Trait.DERIVED))
                .isTrue();
        assertThat(property("TABL", "fields.name").is(Trait.ORDERED)).isFalse();
        assertThat(property("TABL", "fields.foreignKey").isGroup()).isFalse();
        assertThat(Vocabulary.of("TABL").orElseThrow().find("fields.nothing")).isEmpty();
    }

    @Test
    void theCanonicalFormHasDeclaredOrderAndNoDefaults() {
        AbapObject given = AbapObject.of(new ObjectKey("NROB", "Z")).withProperties(parse("""
                {'unknown': '', 'configuration': {'bufferedNumbers': 0, 'buffering': 'mainBuffer'},
                 'interval': {'percentWarning': 0.0, 'rolling': false}, 'header': {'description': 'D'}}"""));
        AbapObject canonical = Vocabulary.canonical(given);
        assertThat(canonical.properties())
                .hasToString("{header={description=D}, configuration={bufferedNumbers=0}, unknown=}");
        assertThat(Vocabulary.canonical(canonical)).isEqualTo(canonical);
    }

    @Test
    void aTranslationWithoutTextsGoes() {
        AbapObject given = AbapObject.of(new ObjectKey("MSAG", "Z"))
                .withTranslations(Map.of(
                        "de", parse("{'messages': [{'number': '001', 'text': ''}, {'number': '002', 'text': 'T'}]}"),
                        "fr", parse("{'header': {'description': ''}, 'messages': [{'number': '001'}]}")));
        assertThat(Vocabulary.canonical(given).translations()).hasToString("{de={messages=[{number=002, text=T}]}}");
    }

    @Test
    void anUndeclaredTypeIsLeftAlone() {
        AbapObject given = AbapObject.of(new ObjectKey("ZZZZ", "Z")).withProperty("a", "");
        assertThat(Vocabulary.canonical(given)).isEqualTo(given);
        assertThat(Vocabulary.of("longTexts")).isEmpty();
        assertThat(Vocabulary.shapeOf("ZZZZ")).isSameAs(Shape.UNKNOWN);
    }

    private static void assertConsistent(Property property) {
        boolean isContainer = property.kind() == Kind.STRUCT || property.kind() == Kind.LIST;
        boolean holdsNames = property.name().equals("exampleClasses");
        assertThat(property.members().isEmpty()).as(property.name()).isNotEqualTo(isContainer && !holdsNames);
        assertThat(property.keys()).allMatch(key -> property.find(key).isPresent());
        assertThat(property.choices().values()).as(property.name()).doesNotHaveDuplicates();
        if (property.kind() == Kind.ENUM) {
            property.defaultValue()
                    .ifPresent(value -> assertThat(property.choices()).containsKey(value.toString()));
        }
        property.members().values().forEach(VocabularyTest::assertConsistent);
    }

    private static Property property(String type, String path) {
        return Vocabulary.of(type).orElseThrow().find(path).orElseThrow();
    }

    private static Struct parse(String json) {
        return (Struct) Json.parse("f", json.replace('\'', '"'));
    }
}
