package dev.abapformats.commands.options;

import picocli.CommandLine.Option;

/** The {@code --output} option of a reporting command, as a picocli mixin. */
public final class OutputOption {

    @Option(names = "--output", paramLabel = "FORM", description = "text (the default) or json.")
    private Form form = Form.TEXT;

    private enum Form {
        TEXT,
        JSON
    }

    public boolean isJson() {
        return form == Form.JSON;
    }
}
