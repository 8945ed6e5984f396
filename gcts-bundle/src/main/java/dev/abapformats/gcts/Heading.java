package dev.abapformats.gcts;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.files.Dialect;
import java.nio.charset.StandardCharsets;

/**
 * What an index needs to know of an object, from its main file.
 *
 * @param packageName its package, or empty
 * @param language the key of its original language, or empty
 * @param parent for a package, the one that holds it
 */
record Heading(String packageName, String language, String parent) {
    static final Heading UNKNOWN = new Heading("", "", "");
    private static final String NATIVE_START = "\n  \"table\":\"TADIR\",\n";

    /** Unknown for a broken file, which fails when its object is read. */
    static Heading of(String file, Bytes content, boolean isPackage) {
        Dialect dialect = Dialect.ofFile(file).orElseThrow();
        try {
            Struct tables = dialect.parse(file, isPackage ? content : directoryIn(content));
            Struct entry = tables.list("TADIR").stream().findFirst().orElse(Struct.EMPTY);
            return new Heading(
                    entry.text("DEVCLASS"),
                    entry.text("MASTERLANG"),
                    tables.list("TDEVC").stream()
                            .findFirst()
                            .orElse(Struct.EMPTY)
                            .text("PARENTCL"));
        } catch (FormatException reportedWhenRead) {
            return UNKNOWN;
        }
    }

    /** In a file that is laid out natively, TADIR can be cut out without parsing the rest. */
    private static Bytes directoryIn(Bytes content) {
        String text = content.decode(StandardCharsets.ISO_8859_1);
        int start = text.indexOf(NATIVE_START);
        int end = start < 0 ? -1 : text.indexOf("\n }", start);
        return end < 0
                ? content
                : Bytes.of(("[{" + text.substring(start, end) + "}]").getBytes(StandardCharsets.ISO_8859_1));
    }
}
