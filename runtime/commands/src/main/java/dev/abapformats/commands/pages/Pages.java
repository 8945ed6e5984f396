package dev.abapformats.commands.pages;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ProviderType;

/** Writes reports for people, as a service. Its bundle is installed only when a page is asked for. */
@ProviderType
public interface Pages {

    /** One HTML page that needs no other file. */
    void html(Page page, Writer out) throws IOException;

    /** Markdown that is short enough for a pull request's comment. */
    void markdown(Page page, Writer out) throws IOException;

    /** What a page calls the place in an object of a type that a finding's path names. */
    String wordsFor(String type, String path);
}
