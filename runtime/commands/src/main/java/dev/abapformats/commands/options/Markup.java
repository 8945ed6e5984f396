package dev.abapformats.commands.options;

import dev.abapformats.commands.console.Printer;
import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Pages;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** The two ways to write a page. */
public enum Markup {
    HTML,
    MARKDOWN;

    /** Writes to standard output, in UTF-8 whatever the terminal takes. */
    public void print(Page page, Pages pages, Printer printer) throws IOException {

        Writer out = new BufferedWriter(new OutputStreamWriter(printer.stream(), StandardCharsets.UTF_8));
        if (this == HTML) {
            pages.html(page, out);
        } else {
            pages.markdown(page, out);
        }
        out.flush();
    }
}
