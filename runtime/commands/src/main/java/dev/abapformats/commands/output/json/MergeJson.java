package dev.abapformats.commands.output.json;

import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.model.NullValue;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Merge;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** A merge's result as JSON: the report of an update, and the conflicts. */
public final class MergeJson {
    private MergeJson() {}

    public static void write(Merge merge, Appendable out) throws IOException {
        ConversionJson.write(merge.update(), out, more -> {
            more.append(",\n  \"base\": ").append(ConversionJson.json(new Text(merge.baseFormat())));
            more.append(",\n  \"prefer\": ").append(ConversionJson.json(word(merge.preference())));
            ConversionJson.list(more.append(",\n  \"conflicts\": "), merge.conflicts(), MergeJson::conflict);
        });
    }

    private static Value conflict(Conflict conflict) {
        return Struct.EMPTY
                .with("type", conflict.key().type())
                .with("name", conflict.key().name())
                .with("kind", word(conflict.kind()))
                .with("path", conflict.path())
                .with("base", orNull(conflict.base()))
                .with("ours", orNull(conflict.ours()))
                .with("theirs", orNull(conflict.theirs()))
                .with("message", conflict.message());
    }

    private static Value orNull(Optional<Value> value) {
        return value.orElse(NullValue.NULL);
    }

    private static Text word(Enum<?> constant) {
        return new Text(constant.name().toLowerCase(Locale.ROOT));
    }
}
