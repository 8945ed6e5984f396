package dev.abapformats.toolkit.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.abapformats.toolkit.text.Resources;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    @ParameterizedTest
    @CsvSource({"E,EN,en", "D,DE,de", "d,SH,sr-Latn", "1,ZH,zh", "M,ZF,zh-Hant", "\uB46E,6N,en-GB", "\uBC4B,KK,kk"})
    void mapsKeysCodesAndTags(String key, String code, String tag) {
        assertThat(Languages.tagOfKey(key)).isEqualTo(tag);
        assertThat(Languages.tagOfCode(code.toLowerCase(Locale.ROOT))).isEqualTo(tag);
        assertThat(Languages.keyOf(tag)).contains(key);
        assertThat(Languages.codeOf(tag)).contains(code);
    }

    @ParameterizedTest
    @CsvSource({
        "EN,en",
        "en-US,en",
        "EN_gb,en-GB",
        "6n,en-GB",
        "FI,fi",
        "pt-BR,pt",
        "tlh,tlh",
        "'',''",
        "X-SAP-3F,x-sap-3f"
    })
    void spellsTagsOneWay(String given, String canonical) {
        assertThat(Languages.canonical(given)).isEqualTo(canonical);
    }

    @Test
    void everyPossibleKeyComesBack() {
        List<Integer> lost = IntStream.rangeClosed(1, Character.MAX_VALUE)
                .filter(key -> !Languages.keyOf(Languages.tagOfKey(Character.toString(key)))
                        .equals(Optional.of(Character.toString(key))))
                .boxed()
                .toList();
        assertThat(lost).isEmpty();
    }

    @Test
    void everyCodeComesBack() {
        assertThat(Resources.lines(Languages.class, "languages.txt").stream().map(line -> line.substring(0, 2)))
                .hasSizeGreaterThan(100)
                .allSatisfy(code ->
                        assertThat(Languages.codeOf(Languages.tagOfCode(code))).contains(code));
    }

    @Test
    void aPrivateTagKeepsItsKeyButIsNotKnown() {
        assertThat(Languages.tagOfKey("?")).isEqualTo("x-sap-3f");
        assertThat(Languages.keyOf("X-SAP-3F")).contains("?");
        assertThat(Languages.isKnown("x-sap-3f")).isFalse();
        assertThat(Languages.keyOf("x-sap-12345")).isEmpty();
        assertThat(Languages.tagOfKey("")).isEmpty();
    }

    @Test
    void aComputedKeyThatTheListLacksIsSapsAllTheSame() {
        assertTrue(Languages.isKnown(Languages.tagOfKey(Character.toString(0xBD0B))), "MK");
        assertFalse(Languages.isKnown(Languages.tagOfKey("?")));
    }
}
