package dev.abapformats.commands.output.json;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The pieces of JSON output that several commands share. */
public final class JsonValues {

    private JsonValues() {}

    public static ValueList texts(Collection<String> texts) {
        return ValueList.of(texts.stream().map(Text::new).toList());
    }

    /** Every member is always there; one that does not apply is empty or 0. */
    public static Struct diagnostic(Diagnostic finding) {
        Map<String, Value> members = new LinkedHashMap<>();
        members.put("severity", new Text(finding.severity().name().toLowerCase(Locale.ROOT)));
        members.put("code", new Text(finding.code()));
        members.put("type", new Text(finding.type()));
        members.put("name", new Text(finding.name()));
        members.put("file", new Text(finding.file()));
        members.put("line", Decimal.of(finding.line()));
        members.put("path", new Text(finding.path()));
        members.put("message", new Text(finding.message()));
        return Struct.of(members);
    }

    public static ValueList diagnostics(List<Diagnostic> findings) {
        return ValueList.of(findings.stream().map(JsonValues::diagnostic).toList());
    }
}
