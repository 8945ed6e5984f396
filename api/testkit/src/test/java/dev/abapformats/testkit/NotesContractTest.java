package dev.abapformats.testkit;

import dev.abapformats.api.format.FormatPlugin;
import java.util.Optional;

class NotesContractTest extends FormatContract {
    @Override
    protected FormatPlugin newPlugin() {
        return new NotesFormat();
    }

    @Override
    protected Optional<String> withUnknownContent(String filename, String text) {
        return Optional.of(text.replaceFirst("\\{", "{\"colour\": \"red\","));
    }
}
