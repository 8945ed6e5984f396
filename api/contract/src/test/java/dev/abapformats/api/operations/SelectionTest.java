package dev.abapformats.api.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    private static final ObjectKey BOOK = new ObjectKey("CLAS", "ZCL_BOOK");

    @ParameterizedTest
    @CsvSource({
        "zcl_book, true",
        "' ZCL_* ', true",
        "*BOOK*, true",
        "Z**K, true",
        "ZCL, false",
        "ZCL.BOOK, false",
        "ZCL?BOOK, false"
    })
    void aNameIsMatchedWholeAndOnlyTheStarIsSpecial(String pattern, boolean fits) {
        assertThat(Selection.ALL.withNames(List.of(pattern)).admits(BOOK)).isEqualTo(fits);
    }

    @Test
    void everyKindOfConditionMustHold() {
        Selection code = Selection.ALL.withTypes(List.of("clas", "intf"));

        assertThat(code.admits(BOOK)).isTrue();
        assertThat(code.admits(new ObjectKey("TABL", "ZBOOK"))).isFalse();
        assertThat(code.withNames(List.of("Y*")).admits(BOOK)).isFalse();
        assertThat(code.withoutTypes(List.of("clas")).admits(BOOK)).isFalse();
    }

    @Test
    void aPackageIncludesItsSubpackages() {
        Repository library = new Repository("", "ZLIB", "en", Map.of("ZLIB", "", "ZLIB_CORE", "ZLIB"), Remainder.NONE);

        assertThat(Selection.ALL.withPackages(List.of("zlib")).chooses(BOOK, "ZLIB_CORE", library))
                .isTrue();
        assertThat(Selection.ALL.withPackages(List.of("zlib_core")).chooses(BOOK, "ZLIB", library))
                .isFalse();
    }

    @Test
    void itNamesItsConditions() {
        Selection some = Selection.ALL.withTypes(List.of("clas", "intf")).withNames(List.of("z*"));

        assertThat(some).hasToString("type CLAS or INTF, name Z*");
        assertThat(some.isAll()).isFalse();
        assertThat(Selection.ALL).hasToString("every object");
    }
}
