package dev.abapformats.api.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupportTest {
    @ParameterizedTest
    @CsvSource({
        "*.????.xml, z.clas.xml, true",
        "*.????.xml, z.cls.xml, false",
        "a.xml, a_xml, false",
        "a\\E[*, a\\E[b, true"
    })
    void aFileNamesPatternHasTwoWildcards(String pattern, String name, boolean fits) {
        assertThat(name.matches(Glob.fileNameRegex(pattern))).isEqualTo(fits);
    }

    @Test
    void theDigestIsThatOfTheStandardsExample() {
        assertThat(Sha256.hex("abc")).isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    }

    @ParameterizedTest
    @CsvSource({"0, 0 files", "1, 1 file", "2, 2 files"})
    void onlyOneIsSingular(int number, String words) {
        assertThat(Plural.count(number, "file")).isEqualTo(words);
    }
}
