package dev.abapformats.commands.options;

import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Pages;
import java.io.IOException;
import picocli.CommandLine.Option;

/** The {@code --output} option of a command whose result can be a page, as a picocli mixin. */
public final class ReportOption {

    @Option(names = "--output", paramLabel = "FORM", description = "text (the default), json, html or markdown.")
    private Form form = Form.TEXT;

    private enum Form {
        TEXT,
        JSON,
        HTML,
        MARKDOWN
    }

    public boolean isText() {
        return form == Form.TEXT;
    }

    public boolean isJson() {
        return form == Form.JSON;
    }

    /** Whether the result is to go to {@link #print}. */
    public boolean isPage() {
        return form == Form.HTML || form == Form.MARKDOWN;
    }

    public void print(Page page, Pages pages, Printer out) throws IOException {
        (form == Form.HTML ? Markup.HTML : Markup.MARKDOWN).print(page, pages, out);
    }
}
