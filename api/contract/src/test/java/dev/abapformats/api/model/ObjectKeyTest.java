package dev.abapformats.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ObjectKeyTest {
    @Test
    void keysSortByTypeInUpperCaseAndThenByName() {
        assertThat(Stream.of(new ObjectKey("TABL", "A"), new ObjectKey("clas", "b"), new ObjectKey("CLAS", "Z"))
                        .sorted())
                .map(ObjectKey::toString)
                .containsExactly("CLAS Z", "CLAS b", "TABL A");
    }

    @Test
    void aBlankNameIsRefused() {
        assertThatThrownBy(() -> new ObjectKey("CLAS", " ")).isInstanceOf(IllegalArgumentException.class);
    }
}
