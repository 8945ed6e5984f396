package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.vocabulary.Property;

/**
 * The metadata file of a type in the vocabulary, with its translations.
 *
 * @param declared the type's properties
 */
record MetadataPart(Property declared) implements AffPart {
    @Override
    public void read(AffInput input) {
        if (input.expects(AffNames.METADATA, Codes.MISSING_METADATA)) {
            input.put(input.json(AffNames.METADATA, declared));
        }
        input.translations("", declared, input.properties()).forEach(input::put);
    }

    @Override
    public void write(AbapObject object, AffOutput output) {
        output.json(AffNames.METADATA, declared, object.properties());
        object.translations().forEach((language, texts) -> output.translation("", declared, language, texts));
    }
}
