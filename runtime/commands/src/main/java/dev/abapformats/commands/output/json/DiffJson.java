package dev.abapformats.commands.output.json;

import static dev.abapformats.commands.output.json.JsonValues.keyed;
import static dev.abapformats.commands.output.json.JsonValues.word;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.operations.Push;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A diff for a program. */
public final class DiffJson {
    private DiffJson() {}

    public static void write(Diff diff, OutputStream out) throws IOException {
        members(diff, diff.diagnostics(), JsonStream.indented(out).object()).finish();
    }

    /** A push has the members of a diff, and then its own. */
    public static void write(Push push, OutputStream out) throws IOException {
        members(push.changes(), push.diagnostics(), JsonStream.indented(out).object())
                .member("stage", word(push.stage()))
                .member(
                        "results",
                        push.objects(),
                        item -> keyed(item.key())
                                .with("action", word(item.action()))
                                .with("standing", word(item.standing())))
                .member("renamed", push.renamed(), ConversionJson::newName)
                .finish();
    }

    static JsonStream members(Diff diff, List<Diagnostic> diagnostics, JsonStream json) throws IOException {
        return json.member("oldFormat", diff.oldFormat())
                .member("newFormat", diff.newFormat())
                .member("objects", diff.objects(), DiffJson::object)
                .member("equal", diff.equal())
                .member("notComparable", diff.gaps(), DiffJson::gap)
                .member("diagnostics", diagnostics, JsonValues::diagnostic)
                .member("settings", diff.settings(), DiffJson::change)
                .member("ignored", diff.ignored());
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
