package dev.abapformats.commands.output.json;

import dev.abapformats.api.diagnostics.Cause;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The pieces of JSON output that several commands share. */
public final class JsonValues {

    private JsonValues() {}

    public static ValueList texts(Collection<String> texts) {
        return list(texts, Text::new);
    }

    public static <T> ValueList list(Collection<T> items, Function<T, Value> toJson) {
        return ValueList.of(items.stream().map(toJson).toList());
    }

    /** The start of what is said about an object. */
    public static Struct keyed(ObjectKey key) {
        return Struct.EMPTY.with("type", key.type()).with("name", key.name());
    }

    /** {@code SOME_CONSTANT} as {@code some-constant}. */
    public static Text word(Enum<?> constant) {
        return new Text(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** Every member is always there; one that does not apply is empty or 0. A loss or assumption has a cause too. */
    public static Struct diagnostic(Diagnostic finding) {
        Map<String, Value> members = new LinkedHashMap<>();
        members.put("severity", word(finding.severity()));
        members.put("code", new Text(finding.code()));
        members.put("type", new Text(finding.type()));
        members.put("name", new Text(finding.name()));
        members.put("file", new Text(finding.file()));
        members.put("line", Decimal.of(finding.line()));
        members.put("path", new Text(finding.path()));
        members.put("message", new Text(finding.message()));
        if (finding.isLoss()
                || finding.code().equals(Codes.ASSUMED)
                || finding.code().equals(Codes.OLD_NAME)) {
            Cause cause = finding.cause();
            members.put(
                    "cause",
                    Struct.EMPTY
                            .with("id", cause.id())
                            .with("words", cause.words())
                            .with("risk", cause.risk())
                            .with("remedy", cause.remedy()));
        }
        return Struct.of(members);
    }
}
