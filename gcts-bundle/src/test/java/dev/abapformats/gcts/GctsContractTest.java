package dev.abapformats.gcts;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.testkit.FormatContract;
import java.util.Optional;

class GctsContractTest extends FormatContract {
    @Override
    protected FormatPlugin newPlugin() {
        return new GctsPlugin();
    }

    @Override
    protected Optional<String> withUnknownContent(String filename, String text) {
        return filename.endsWith(".asx.json") && text.contains("\"OBJ_NAME\"")
                ? Optional.of(text.replace("\"OBJ_NAME\"", "\"LATER_ADDITION\":\"text\",\"OBJ_NAME\""))
                : Optional.empty();
    }
}
