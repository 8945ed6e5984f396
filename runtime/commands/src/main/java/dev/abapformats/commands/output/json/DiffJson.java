package dev.abapformats.commands.output.json;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.commands.console.Printer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A diff for a program. */
public final class DiffJson {
    private DiffJson() {}

    public static void print(Diff diff, Printer out) {
        Struct document = Struct.EMPTY
                .with("oldFormat", diff.oldFormat())
                .with("newFormat", diff.newFormat())
                .with("objects", LongJson.LIST)
                .with("equal", Decimal.of(diff.equal()))
                .with("notComparable", LongJson.LIST)
                .with("diagnostics", LongJson.LIST)
                .with("settings", changes(diff.settings()))
                .with("ignored", Decimal.of(diff.ignored()));
        LongJson.print(
                out,
                document,
                List.of(
                        diff.objects().stream().map(DiffJson::object),
                        diff.gaps().stream().map(DiffJson::gap),
                        diff.diagnostics().stream().map(JsonValues::diagnostic)));
    }

    private static Struct object(ObjectDiff object) {
        Struct json =
                keyed(object.key()).with("status", word(object.status())).with("changes", changes(object.changes()));
        return object.content().isEmpty() ? json : json.with("content", changes(object.content()));
    }

    private static ValueList changes(List<Change> changes) {
        return ValueList.of(changes.stream().map(DiffJson::change).toList());
    }

    private static Struct change(Change change) {
        Map<String, Value> members = new LinkedHashMap<>();
        members.put("kind", new Text(word(change.kind())));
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

    private static Struct keyed(ObjectKey key) {
        return Struct.EMPTY.with("type", key.type()).with("name", key.name());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
