package dev.abapformats.adt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Address;
import dev.abapformats.api.operations.Source;
import dev.abapformats.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "adt+https://me:hunter2@sap/package/Z",
                "adt+https://me:12/hunter2@sap/package/Z",
                "adt+https://me@corp.example:hunter2 ?#@sap/package/Z",
                "adt+https://me@sap/package/Z?client=100&sap-password=hunter2",
                "adt+https://sap/package/Z?access_token=hunter2"
            })
    void aSecretIsRefusedAndNotRepeated(String text) {
        assertThatThrownBy(() -> new Address(text))
                .isInstanceOf(FormatException.class)
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "diff 'adt+https://me@sap:44300/package/ZTOKEN?client=100' repo@HEAD",
                "diff adt+http://me@[::1]:80/package/Z repo@HEAD"
            })
    void aPortIsNoPassword(String line) {
        assertThat(Address.holdsSecret(line)).isFalse();
    }

    @Test
    void theKindIsFoundOnTheClassPath() {
        assertThatThrownBy(() -> Engine.load().list(Source.of(new Address("https://localhost/package/Z"))))
                .hasMessageContaining("Available: adt+http, adt+https.");
        assertThatThrownBy(() -> Engine.create().list(Source.of(new Address("adt+https://localhost/package/Z"))))
                .hasMessageContaining("Available: none.");
    }
}
