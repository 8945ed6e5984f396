package dev.abapformats.gcts.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.api.model.Text;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
A:N4    | 12    | 12                 | 0012
A:N4    | ''    | 0                  | 0000
A:N14   | 12    | "00000000000012"   | 00000000000012
A:B1    | 7     | "7"                | 7
A:I4    | -3    | -3                 | -3
A:P3.2  | 1.50  | "+001.50"          | +001.50
A:P2.1  | -0.9  | "-00.9"            | -00.9
A:P2.1  | ''    | "0"                | 0
A:D8    | ''    | "0000-00-00"       | 0000-00-00
A:T6    | ''    | "00:00:00"         | 00:00:00
A:X3    | AAEA  | "AQA="             | AQA=
A:X3    | AAAB  | "AQ=="             | AQ==
A:C4    | 0100  | "0100"             | 0100
""")
    void aCellHasOneSpellingInEachDialect(String notation, String neutral, String json, String xml) {
        NametabColumn column = columnOf(notation);
        assertEquals(json, JsonText.compact(column.write(neutral, Dialect.JSON)));
        assertEquals(xml, column.write(neutral, Dialect.XML).toString());
        assertEquals(neutral, column.read(Json.parse("test", json)));
        assertEquals(neutral, column.read(new Text(xml)));
    }

    @Test
    void rawKeysAreOrderedByTheirBytes() {
        NametabColumn key = columnOf("*A:X3");
        assertTrue(key.compare("/w==", "AQAA") < 0);
        assertTrue(key.compare("zAAA", "0AAA") < 0);
    }

    @ParameterizedTest
    @CsvSource({"/A/B~C,%2FA%2FB%7EC", "%_Cx,%25_C%78", "A B=-Ü,A B=-%C3%9C"})
    void aNameIsPercentEncoded(String name, String encoded) {
        assertEquals(encoded, NameEscapes.encode(name));
        assertEquals(name, NameEscapes.decode(encoded.toLowerCase(Locale.ROOT)));
    }

    private static NametabColumn columnOf(String word) {
        return Nametab.of(TableDefinition.parse(List.of("T", " " + word)).getFirst())
                .columns()
                .values()
                .iterator()
                .next();
    }
}
