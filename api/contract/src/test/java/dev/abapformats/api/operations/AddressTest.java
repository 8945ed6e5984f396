package dev.abapformats.api.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.FormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
    @ParameterizedTest
    @CsvSource({"adt+https://host/x, true", "C://folder, false", "folder@main, false", "./a://b, false"})
    void anAddressStartsWithAScheme(String word, boolean isAddress) {
        assertThat(Address.isAddress(word)).isEqualTo(isAddress);
    }

    @Test
    void aPortIsNoPassword() {
        assertThat(new Address("ADT+HTTPS://ALICE@host:44300/package/Z?client=100").scheme())
                .isEqualTo("adt+https");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "adt://ALICE:hunter2@host/x",
                "adt://ALICE:12/hunter2@host",
                "adt://host/x?sap-password=hunter2",
                "adt://host/x?a=b&token=hunter2"
            })
    void aSecretIsRefusedAndNotRepeated(String text) {
        assertThatThrownBy(() -> new Address(text))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining("no password")
                .hasMessageNotContaining("hunter2");
    }
}
