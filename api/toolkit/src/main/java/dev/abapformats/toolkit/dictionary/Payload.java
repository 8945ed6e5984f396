package dev.abapformats.toolkit.dictionary;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.toolkit.mapping.Binding;
import dev.abapformats.toolkit.mapping.Table;
import dev.abapformats.toolkit.mapping.Tables;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;

/** The file that an object wraps. Plain text becomes its main source, so that it is compared and merged by line. */
public final class Payload {
    private static final String TABLE = "PAYLOAD";

    private Payload() {}

    /** The mapping of the properties that {@code use payload} declares. */
    public static Binding binding() {
        return Table.of(TABLE, "").sparse().columns("CONTENT content, CRLF crLf");
    }

    /** Adds a file to the rows and sources that a mapping is about to read. */
    public static void read(Bytes file, Tables tables, Map<String, String> sources) {
        String text = file.decode(StandardCharsets.UTF_8);
        String lines = text.replace("\r\n", "\n");
        boolean crLf = lines.length() != text.length();
        if (!lines.isBlank()
                && lines.chars().noneMatch(c -> c < ' ' && c != '\n' && c != '\t')
                && fileOf(lines, crLf).equals(file)) {
            sources.put(AbapObject.MAIN, lines);
            tables.add(TABLE).set("CRLF", crLf);
        } else {
            tables.add(TABLE).set("CONTENT", Base64.getEncoder().encodeToString(file.toArray()));
        }
    }

    /** An object's file. Content that is not base64 counts as none. */
    public static Bytes of(AbapObject object) {
        String lines = object.sources().get(AbapObject.MAIN);
        if (lines != null) {
            return fileOf(lines, object.properties().flag("crLf"));
        }
        try {
            return Bytes.of(Base64.getDecoder().decode(object.properties().text("content")));
        } catch (IllegalArgumentException reportedOnReadingBack) {
            return Bytes.utf8("");
        }
    }

    private static Bytes fileOf(String lines, boolean crLf) {
        return Bytes.utf8(crLf ? lines.replace("\n", "\r\n") : lines);
    }
}
