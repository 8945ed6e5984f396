package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The metadata of a type whose files systems write, also into other formats. Newer ones add members,
 * so what the vocabulary lacks stays in the model like the rest.
 *
 * @param declared the type's properties
 * @param sinceVersion2 the path of the member that needs the second formatVersion; empty if there is only one
 * @param spelledOut the paths of the optional members that a system writes even when they are empty
 */
record OpenMetadataPart(Property declared, String sinceVersion2, List<String> spelledOut) implements AffPart {

    /** The part for a type whose vocabulary says {@code @aff open}. */
    static Optional<OpenMetadataPart> of(String code) {
        return ObjectTypes.of(code)
                .filter(type -> type.note("aff").equals("open"))
                .map(type -> new OpenMetadataPart(
                        Vocabulary.of(code).orElseThrow(),
                        type.note("version2"),
                        Stream.of(type.note("spelled").split(" "))
                                .filter(path -> !path.isEmpty())
                                .toList()));
    }

    @Override
    public void read(AffInput input) {
        if (input.expects(AffNames.METADATA, Codes.MISSING_METADATA)) {
            Struct json = input.json(AffNames.METADATA);
            boolean isEarlier = !sinceVersion2.isEmpty()
                    && json.text(EarlierEditions.VERSION).equals("1");
            input.put(isEarlier ? json : json.without(EarlierEditions.VERSION));
        }
        input.translations("", declared, input.properties()).forEach(input::put);
    }

    @Override
    public void write(AbapObject object, AffOutput output) {
        new MetadataPart(declared).write(object, output);
        output.documents()
                .computeIfPresent(
                        AffNames.METADATA,
                        (suffix, json) ->
                                AffOutput.versioned(versionFor(object.properties()), completed((Struct) json)));
    }

    private Struct completed(Struct fitted) {
        Struct json = fitted.without(EarlierEditions.VERSION);
        for (String path : spelledOut) {
            json = json.get(path).isPresent()
                    ? json
                    : json.with(path, declared.find(path).orElseThrow().valueIfAbsent());
        }
        return new DeclaredJson(false).arrange(declared, json, "");
    }

    /** A file keeps the first version for as long as that holds all its members. */
    private String versionFor(Struct properties) {
        boolean staysFirst = properties.text(EarlierEditions.VERSION).equals("1")
                && properties.get(sinceVersion2).isEmpty();
        return sinceVersion2.isEmpty() || staysFirst ? "1" : "2";
    }
}
