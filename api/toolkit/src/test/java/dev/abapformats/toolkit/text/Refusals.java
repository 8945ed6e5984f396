package dev.abapformats.toolkit.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;

/** Shared by the tests of the parsers. */
final class Refusals {
    private Refusals() {}

    static void assertRefused(Runnable action, String code, int line, String cause) {
        FormatException refusal = catchThrowableOfType(FormatException.class, action::run);
        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.diagnostic())
                .extracting(Diagnostic::code, Diagnostic::file, Diagnostic::line)
                .containsExactly(code, "f", line);
    }
}
