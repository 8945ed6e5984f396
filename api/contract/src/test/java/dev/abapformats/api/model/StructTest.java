package dev.abapformats.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StructTest {
    private static final Struct BOOK =
            Struct.EMPTY.with("header.description", "Book").with("length", Decimal.of(8));

    @Test
    void aPathReachesThroughStructures() {
        assertThat(BOOK.struct("header").text("description")).isEqualTo("Book");
        assertThat(BOOK.with("header.description", "Loan").text("header.description"))
                .isEqualTo("Loan");
        assertThat(BOOK.text("header.description")).isEqualTo("Book");
    }

    @Test
    void whatIsAbsentOrOfAnotherKindIsInitial() {
        assertThat(BOOK.get("length.unit")).isEmpty();
        assertThat(BOOK.text("length")).isEmpty();
        assertThat(BOOK.number("header")).isZero();
        assertThat(BOOK.flag("absent")).isFalse();
        assertThat(BOOK.list("header")).isEmpty();
    }

    @Test
    void aStructureGoesWithItsLastMember() {
        assertThat(BOOK.without("header.description").members()).containsOnlyKeys("length");
        assertThat(BOOK.without("header.absent")).isEqualTo(BOOK);
    }

    @Test
    void orderIsKeptButDoesNotCount() {
        Struct reversed = Struct.EMPTY.with("length", Decimal.of(8)).with("header.description", "Book");

        assertThat(List.copyOf(reversed.members().keySet())).containsExactly("length", "header");
        assertThat(reversed).isEqualTo(BOOK).hasSameHashCodeAs(BOOK);
    }
}
