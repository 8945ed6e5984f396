package org.example.markdown;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.testkit.FormatContract;

class MarkdownContractTest extends FormatContract {
    @Override
    protected FormatPlugin newPlugin() {
        return new MarkdownFormat();
    }
}
