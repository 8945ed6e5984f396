package dev.abapformats.pages.words;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PROG | screens[0100].fields[X,text].group3           | screen 0100 › label X › modification group 3
            PROG | screens[0100].fields[frame#2].line            | screen 0100 › box #2 › line
            PROG | guiStatus.functions[&F03,001].tooltip         | GUI statuses and titles › function code &F03 › info text
            PROG | broken[path                                   | broken[path
            PROG | translations[de].textSymbols[a[1]].text       | translation de › text symbol a[1] › text
            TABL | fields[.INCLUDE].foreignKey.checkTable        | field .INCLUDE › foreign key › check table
            TABL | fields (order)                                | fields › order
            FUGR | functions[Z_READ].signature.importing[ISBN]   | function module Z_READ › importing parameter ISBN
            CLAS | header.description                            | description
            """)
    void aPathIsSaidInWords(String type, String path, String words) {
        assertThat(Place.of(type, path).words()).isEqualTo(words);
    }

    @Test
    void anItemIsToldWithoutItsKeyAndWhatIsDerived() {
        String field = """
                {"name": "ISBN", "key": true, "typeName": "ZISBN", "resolved": {"typeKind": "E"},
                 "foreignKey": {"checkTable": "ZBOOK", "keyType": "nonKey", "keys": [{"field": "ISBN"}]}}""";

        assertThat(Facts.text(
                        Json.parse("", field),
                        Place.of("TABL", "fields[ISBN]").steps().getLast()))
                .isEqualTo("""
                        key field · data element or type: ZISBN · foreign key › check table: ZBOOK · foreign key › key type: non key
                        foreign key › key 1 – field: ISBN""");
    }

    @Test
    void everyLabelIsThatOfAProperty() {
        List<String> paths = Vocabulary.types().stream()
                .flatMap(type -> pathsIn("." + type, Vocabulary.of(type).orElseThrow()))
                .toList();

        assertThat(Resources.lines(Labels.class, "labels.txt").stream()
                        .map(line -> "." + line.split("[ \\[]", 2)[0])
                        .filter(end -> !end.startsWith(".source.")))
                .isNotEmpty()
                .allMatch(end -> paths.stream().anyMatch(path -> path.endsWith(end)));
    }

    private static Stream<String> pathsIn(String path, Property property) {
        return Stream.concat(
                Stream.of(path),
                property.members().values().stream().flatMap(member -> pathsIn(path + "." + member.name(), member)));
    }
}
