package dev.abapformats.commands.output.json;

import static dev.abapformats.commands.output.json.JsonValues.keyed;
import static dev.abapformats.commands.output.json.JsonValues.word;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.ObjectDiff;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** A diff for a program. */
public final class DiffJson {
    private DiffJson() {}

    public static void write(Diff diff, OutputStream out) throws IOException {
        JsonStream.indented(out)
                .object()
                .member("oldFormat", diff.oldFormat())
                .member("newFormat", diff.newFormat())
                .member("objects", diff.objects(), DiffJson::object)
                .member("equal", diff.equal())
                .member("notComparable", diff.gaps(), DiffJson::gap)
                .member("diagnostics", diff.diagnostics(), JsonValues::diagnostic)
                .member("settings", diff.settings(), DiffJson::change)
                .member("ignored", diff.ignored())
                .finish();
    }

    private static Struct object(ObjectDiff object) {
        Struct json = keyed(object.key())
                .with("status", word(object.status()))
                .with("changes", JsonValues.list(object.changes(), DiffJson::change));
        return object.content().isEmpty()
                ? json
                : json.with("content", JsonValues.list(object.content(), DiffJson::change));
    }

    private static Struct change(Change change) {
        Map<String, Value> members = new LinkedHashMap<>();
        members.put("kind", word(change.kind()));
        members.put("path", new Text(change.path()));
        change.before().ifPresent(value -> members.put("before", value));
        change.after().ifPresent(value -> members.put("after", value));
        if (!change.patch().isEmpty()) {
            members.put("patch", new Text(change.patch()));
        }
        return Struct.of(members);
    }

    private static Struct gap(Diff.Gap gap) {
        return keyed(gap.key())
                .with("extent", word(gap.extent()))
                .with("values", Decimal.of(gap.values()))
                .with("parts", JsonValues.texts(gap.parts()));
    }
}
