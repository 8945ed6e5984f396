package dev.abapformats.toolkit.aff;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Kind;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A domain's long text, which is the only one that AFF has a file for. */
final class DocumentationPart implements AffPart {
    private static final String SUFFIX = "docu.json";
    private static final String DOMAIN = "DO";
    private static final String LINES = "lines";

    private final Property file =
            container("", Kind.STRUCT, container(LINES, Kind.LIST, text("format", 2), text("line", 72)));

    @Override
    public void read(AffInput input) {
        if (input.has(SUFFIX)) {
            Struct longText = input.json(SUFFIX, file)
                    .with("id", DOMAIN)
                    .with("name", input.key().name());
            input.put(Struct.EMPTY.with("longTexts", ValueList.of(List.of(longText))));
        }
    }

    @Override
    public void write(AbapObject object, AffOutput output) {
        for (Struct longText : object.properties().list("longTexts")) {
            if (longText.text("id").equals(DOMAIN)
                    && longText.text("name").equals(object.key().name())) {
                output.json(SUFFIX, file, longText);
            }
        }
    }

    private static Property text(String name, int limit) {
        return new Property(
                name, Kind.TEXT, limit, Map.of(), Optional.empty(), Set.of(Trait.REQUIRED), List.of(), Map.of());
    }

    private static Property container(String name, Kind kind, Property... members) {
        Map<String, Property> byName = new LinkedHashMap<>();
        for (Property member : members) {
            byName.put(member.name(), member);
        }
        return new Property(name, kind, 0, Map.of(), Optional.empty(), Set.of(), List.of(), byName);
    }
}
