package dev.abapformats.commands.options;

import dev.abapformats.api.usage.Reach;
import picocli.CommandLine.Option;

/** The options that {@code uses} and {@code used-by} share, as a picocli mixin. */
public final class UsageOptions {

    @Option(names = "--all", description = "Follows the references to their end, not only one step.")
    private boolean all;

    @Option(names = "--output", paramLabel = "FORM", description = "text (the default), json or mermaid.")
    private Form form = Form.TEXT;

    /** How to print the answer. */
    public enum Form {
        TEXT,
        JSON,
        MERMAID
    }

    public Reach reach() {
        return all ? Reach.ALL : Reach.DIRECT;
    }

    public Form form() {
        return form;
    }
}
