package dev.abapformats.aff;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.testkit.FormatContract;
import java.util.Optional;
import java.util.Set;

class AffContractTest extends FormatContract {
    @Override
    protected FormatPlugin newPlugin() {
        return new AffFormat();
    }

    @Override
    protected Set<String> knownLosses() {
        return Set.of("DTEL longTexts", "TABL indexes");
    }

    @Override
    protected Optional<String> withUnknownContent(String filename, String text) {
        return filename.endsWith(".json")
                ? Optional.of(text.replaceFirst("\\{", "{\"laterAddition\": \"text\","))
                : Optional.empty();
    }
}
