package dev.abapformats.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import org.junit.jupiter.api.Test;

class SamplesTest {
    @Test
    void coverEveryTypeOfTheVocabulary() {
        assertThat(Samples.all().stream().map(sample -> sample.key().type()).distinct())
                .containsExactlyElementsOf(Vocabulary.types());
    }

    @Test
    void useOnlyTheVocabularyAndLeaveDefaultsOut() {
        for (AbapObject sample : Samples.all()) {
            assertThat(Vocabulary.canonical(sample)).isEqualTo(sample);
            // Table content is in no package.
            if (!sample.key().type().equals("TABU")) {
                assertThat(Samples.REPOSITORY.packages()).containsKey(sample.packageName());
            }
            Property type = Vocabulary.of(sample.key().type()).orElseThrow();
            assertDeclared(sample.properties(), type);
            sample.translations().values().forEach(texts -> assertDeclared(texts, type));
        }
    }

    private static void assertDeclared(Value value, Property property) {
        if (value instanceof Struct struct) {
            assertThat(property.members().keySet()).containsAll(struct.members().keySet());
            struct.members()
                    .forEach((name, member) ->
                            assertDeclared(member, property.members().get(name)));
        } else if (value instanceof ValueList list) {
            list.items().forEach(item -> assertDeclared(item, property));
        } else if (property.kind() == Property.Kind.ENUM) {
            assertThat(property.choices()).containsKey(value.toString());
        } else if (value instanceof Text text && property.limit() > 0) {
            assertThat(text.value()).hasSizeLessThanOrEqualTo(property.limit());
        }
    }
}
