package dev.abapformats.gcts;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.gcts.files.Dialect;
import dev.abapformats.toolkit.mapping.Leftovers;
import dev.abapformats.toolkit.text.Json;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.List;
import java.util.Set;

/**
 * The content of {@code .gcts.properties.json}.
 *
 * @param values its members
 * @param style how it is laid out, which differs between the tools that write it
 */
record Settings(Struct values, Style style) {
    static final String FILE = ".gcts.properties.json";
    private static final String LAYOUT = "repositoryLayout.";
    private static final int NEWEST = 6;
    private static final int FIRST_INDENTED = 5;
    private static final Set<String> USUAL =
            Set.of("name", "version", "description", "repositoryLayout", "configurations");

    enum Style {
        COMPACT,
        INDENTED,
        INDENTED_CRLF
    }

    /** The settings of a new repository: JSON in layout 4. */
    static Settings fresh(String name) {
        return new Settings(
                Struct.EMPTY
                        .with("name", name)
                        .with("version", "1.0.0")
                        .with("description", name)
                        .with(LAYOUT + "formatVersion", Decimal.of(4))
                        .with(LAYOUT + "format", "json")
                        .with(LAYOUT + "objectStorage", "plain")
                        .with(LAYOUT + "metaInformation", ".gctsmetadata/")
                        .with(LAYOUT + "tableContent", "true"),
                Style.COMPACT);
    }

    static Settings parse(String file, Bytes content) {
        if (!(Json.parse(file, content) instanceof Struct values)) {
            throw FormatException.malformed(file, 1, "The file must hold a JSON object.");
        }
        for (Style style : Style.values()) {
            if (new Settings(values, style).write().equals(content)) {
                return new Settings(values, style);
            }
        }
        return new Settings(values, versionIn(values) >= FIRST_INDENTED ? Style.INDENTED_CRLF : Style.COMPACT);
    }

    /** Refuses a layout that we would misread. */
    void requireKnown(String file) {
        if (versionIn(values) > NEWEST) {
            throw new FormatException(Diagnostic.error(
                            Codes.UNSUPPORTED_VERSION,
                            "The gCTS formatVersion " + versionIn(values) + " is not known. Versions 1 to " + NEWEST
                                    + " are.")
                    .in(file));
        }
    }

    Dialect dialect() {
        return Dialect.named(values.text(LAYOUT + "format"));
    }

    boolean isSigned() {
        return !values.text(LAYOUT + "fingerprintSeckey").isEmpty();
    }

    /** What the owner has set beyond the layout, such as dependencies. */
    List<Leftover> leftovers(String file) {
        Leftovers leftovers = new Leftovers();
        values.members().forEach((name, value) -> {
            if (USUAL.contains(name)) {
                leftovers.derived(file, name, "repository settings");
            } else {
                leftovers.authored(file, name, "gCTS's setting " + name, "", value);
            }
        });
        return leftovers.list();
    }

    Bytes write() {
        String text = style == Style.COMPACT
                ? JsonText.compact(values)
                : JsonText.pretty(values).stripTrailing();
        return Bytes.utf8(style == Style.INDENTED_CRLF ? TextFiles.withCrLf(text) : text);
    }

    private static int versionIn(Struct values) {
        String version =
                values.get(LAYOUT + "formatVersion").map(Value::toString).orElse("");
        return version.matches("\\d{1,9}") ? Integer.parseInt(version) : 0;
    }
}
