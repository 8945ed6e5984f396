package dev.abapformats.engine.check;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.support.IoFailures;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Checks a file against a JSON schema. */
@FunctionalInterface
public interface Schemas {
    /** Checks nothing. */
    Schemas NONE = (type, file, content, findings) -> false;

    /** Checks a file against the schema of its type, in the version that the file names; false if there is none. */
    boolean check(String type, String file, Bytes content, Consumer<Diagnostic> findings);

    /** The schemas at any depth of a tree; {@code name} is for messages. */
    static Schemas in(FileTree tree, String name) throws IOException {
        Pattern schemaFile = Pattern.compile("\\w+-v\\d+\\.json");
        Map<String, String> paths = new HashMap<>();
        for (String path : tree.paths()) {
            if (schemaFile.matcher(FileTree.nameOf(path)).matches()) {
                paths.merge(FileTree.nameOf(path), path, (one, other) -> other.length() < one.length() ? other : one);
            }
        }
        if (paths.isEmpty()) {
            throw new FormatException(Diagnostic.error(
                    Codes.NOT_FOUND,
                    name + " holds no schema named <type>-v<n>.json. Name a checkout of SAP/abap-file-formats."));
        }
        try {
            return SchemaCheck.of(tree, paths);
        } catch (NoClassDefFoundError e) {
            throw IoFailures.missingLibrary("Checking against schemas", "com.networknt:json-schema-validator");
        }
    }
}
