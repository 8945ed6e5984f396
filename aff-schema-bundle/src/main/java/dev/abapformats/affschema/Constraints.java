package dev.abapformats.affschema;

import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Adds what annotations say to the schema of an elementary type. */
final class Constraints {
    private static final List<String> NUMBERS =
            List.of("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum", "multipleOf");
    private static final List<String> LENGTHS = List.of("minLength", "maxLength");

    private Constraints() {}

    static Struct apply(Struct builtIn, AbapDoc doc) {
        Struct schema = builtIn;
        String type = builtIn.text("type");
        for (DocAnnotation annotation : doc.annotations().values()) {
            String name = annotation.name();
            if (NUMBERS.contains(name) && (type.equals("integer") || type.equals("number"))) {
                schema = schema.with(name, annotation.number());
            } else if (LENGTHS.contains(name) && type.equals("string")) {
                schema = schema.with(name, annotation.number());
            } else if (name.equals("pattern") && type.equals("string")) {
                schema = schema.with(name, annotation.quoted());
            }
        }
        schema = doc.get("exclusiveMinimum").isPresent() ? schema.without("minimum") : schema;
        schema = doc.get("exclusiveMaximum").isPresent() ? schema.without("maximum") : schema;
        Optional<DocAnnotation> standard = doc.get("default");
        return ordered(standard.isPresent() ? schema.with("default", literal(standard.get(), type)) : schema);
    }

    private static Value literal(DocAnnotation annotation, String type) {
        String text = annotation.quoted();
        return switch (type) {
            case "integer", "number" -> annotation.numberOf(text);
            case "boolean" -> Flag.of(Set.of("x", "abap_true", "true").contains(text.toLowerCase(Locale.ROOT)));
            default -> new Text(text);
        };
    }

    /** The published schemas have one order of keywords, and keeping it keeps git quiet. */
    private static Struct ordered(Struct schema) {
        Map<String, Value> members = new LinkedHashMap<>();
        Stream.of(List.of("type"), NUMBERS, LENGTHS)
                .flatMap(List::stream)
                .forEach(name -> schema.get(name).ifPresent(value -> members.put(name, value)));
        members.putAll(schema.members());
        return Struct.of(members);
    }
}
