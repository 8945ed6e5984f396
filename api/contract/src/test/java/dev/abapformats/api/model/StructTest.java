package dev.abapformats.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StructTest {
    private static final Struct BOOK =
            Struct.EMPTY.with("header.description", "Book").with("length", Decimal.of(8));

    @Test
    void theMembersBehaveAsAnOrderedMapAtAnySize() {
        Random random = new Random(1);
        Map<String, Value> expected = new LinkedHashMap<>();
        Struct struct = Struct.EMPTY;
        for (int step = 0; step < 600; step++) {
            // These two have the same hash.
            String name = (random.nextBoolean() ? "Aa" : "BB") + random.nextInt(1 + step / 2);
            assertThat(struct.members().get(name)).isEqualTo(expected.get(name));
            if (random.nextInt(4) == 0) {
                expected.remove(name);
                struct = struct.without(name);
            } else {
                expected.put(name, Decimal.of(step));
                struct = struct.with(name, Decimal.of(step));
            }
            assertThat(List.copyOf(struct.members().entrySet())).isEqualTo(List.copyOf(expected.entrySet()));
            assertThat(struct).isEqualTo(Struct.of(new TreeMap<>(expected))).hasSameHashCodeAs(expected);
            assertThat(struct).isNotEqualTo(struct.with(name, "other"));
        }
        assertThat(expected).hasSizeGreaterThan(128);
    }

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
