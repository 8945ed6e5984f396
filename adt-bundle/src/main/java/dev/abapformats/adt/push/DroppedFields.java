package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.toolkit.ddl.TableDefinition;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Warns of the one change that no backup can undo: a database table that loses a field loses its data. */
final class DroppedFields {
    private DroppedFields() {}

    static Optional<Diagnostic> of(@Nullable SystemObject stored, ObjectFiles wanted) {
        String file = Kind.TABLE.sourceFile(wanted.key().name());
        Bytes before = stored == null ? null : stored.active().get(file);
        Bytes after = wanted.files().get(file);
        if (before == null || after == null) {
            return Optional.empty();
        }
        List<String> dropped = new ArrayList<>(fieldsIn(file, before));
        dropped.removeAll(fieldsIn(file, after));
        return Optional.of(Diagnostic.warning(
                                Codes.DATA_LOSS,
                                "The table loses " + String.join(", ", dropped) + ", with the data in the system.")
                        .about(wanted.key()))
                .filter(_ -> !dropped.isEmpty());
    }

    private static List<String> fieldsIn(String file, Bytes source) {
        return TableDefinition.parse(file, TextFiles.withFinalNewline(TextFiles.read(file, source)))
                .properties()
                .list("fields")
                .stream()
                .map(field -> field.text("name") + field.text("include"))
                .toList();
    }
}
