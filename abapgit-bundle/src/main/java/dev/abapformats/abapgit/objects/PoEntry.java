package dev.abapformats.abapgit.objects;

import dev.abapformats.api.model.Struct;
import java.util.List;

/**
 * One entry of a gettext file.
 *
 * @param comments the lines above it, each with its {@code #}
 * @param original the text in the object's language; empty for the file's header
 * @param translation empty if there is none yet
 */
record PoEntry(List<String> comments, String original, String translation) {
    PoEntry {
        comments = List.copyOf(comments);
    }

    static PoEntry of(Struct data) {
        String comments = data.text("comments");
        List<String> lines = comments.isEmpty() ? List.of() : List.of(comments.split("\n", -1));
        return new PoEntry(lines, data.text("original"), data.text("translation"));
    }

    Struct data() {
        return Struct.EMPTY
                .with("comments", String.join("\n", comments))
                .with("original", original)
                .with("translation", translation);
    }
}
