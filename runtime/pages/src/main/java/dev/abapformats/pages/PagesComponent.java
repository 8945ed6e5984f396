package dev.abapformats.pages;

import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.Pages;
import dev.abapformats.pages.html.Html;
import dev.abapformats.pages.markdown.Markdown;
import dev.abapformats.pages.words.Place;
import java.io.IOException;
import java.io.Writer;
import org.osgi.service.component.annotations.Component;

/** The {@link Pages}. */
@Component(service = Pages.class)
public final class PagesComponent implements Pages {

    @Override
    public void html(Page page, Writer out) {
        Html.write(page, out);
    }

    @Override
    public void markdown(Page page, Writer out) throws IOException {
        out.write(Markdown.of(page));
    }

    @Override
    public String wordsFor(String type, String path) {
        return Place.wordsForFinding(type, path);
    }
}
