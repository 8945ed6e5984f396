package dev.abapformats.toolkit.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyConditionTest {
    @Test
    void aValueMayLookLikeACondition() {
        Map<String, String> key = new TreeMap<>(Map.of("/NS/A", "x' AND B = 'y", "B", ""));
        assertThat(KeyCondition.of(key)).isEqualTo("/NS/A = 'x'' AND B = ''y' AND B = ''");
        assertThat(KeyCondition.parse(KeyCondition.of(key))).isEqualTo(key);
        assertThat(KeyCondition.parse(" a='1' and b = '2' ")).isEqualTo(Map.of("A", "1", "B", "2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A = '1' OR B = '2'",
                "A LIKE 'Z%'",
                "A = '1' AND A = '2'",
                "A = '1' AND ",
                "A = '1",
                "A = '1''",
                "A = '1' ANDB = '2'",
                "= '1'",
                "A = 1",
                "A",
                ""
            })
    void anyOtherConditionNamesNoKey(String condition) {
        assertThat(KeyCondition.parse(condition)).isEmpty();
    }
}
