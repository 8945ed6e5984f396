package dev.abapformats.itests.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.api.operations.Source;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A copy of the example repository, to be edited as a person would. */
record Edited(Path folder) {
    /** Text that means something in HTML, Markdown, a shell or a workflow's log. */
    static final String MARKUP = "</noscript><img src=x>`id` $(id) ::error::x";

    static Edited copy(Path folder) throws IOException {
        return new Edited(Folders.copy(Checkout.EXAMPLE, folder));
    }

    static String inXml(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    Edited replace(String file, String old, String replacement) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertThat(text).contains(old);
        return put(file, text.replace(old, replacement));
    }

    Edited put(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
        return this;
    }

    Edited remove(String... files) throws IOException {
        for (String file : files) {
            Files.delete(folder.resolve(file));
        }
        return this;
    }

    Source source() {
        return Source.of(folder);
    }
}
