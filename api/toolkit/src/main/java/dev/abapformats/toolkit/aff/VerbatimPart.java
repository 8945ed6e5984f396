package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;

/** All files of a type outside the vocabulary: the JSON is the properties, and any other file a source named by its suffix. */
final class VerbatimPart implements AffPart {
    @Override
    public void read(AffInput input) {
        if (input.expects(AffNames.METADATA, Codes.MISSING_METADATA)) {
            input.put(input.json(AffNames.METADATA));
        }
        for (String suffix : input.files().keySet()) {
            if (!input.documents().containsKey(suffix) && !suffix.equals(AbapObject.MAIN)) {
                input.putSource(suffix, input.text(suffix));
            }
        }
        TranslationFiles.check(input, input.properties());
    }

    @Override
    public void write(AbapObject object, AffOutput output) {
        Struct json = object.properties();
        if (json.isEmpty()) {
            json = json.with("header.description", "").with("header.originalLanguage", output.originalLanguage());
        }
        Struct versioned = AffOutput.versioned("1", json);
        Value version = versioned.members().getOrDefault(EarlierEditions.VERSION, Struct.EMPTY);
        if (!AffTypes.versions(object.key().type()).contains(version.toString())) {
            throw new FormatException(Diagnostic.error(
                    Codes.UNSUPPORTED_VERSION, "AFF has no formatVersion " + version + " of this type."));
        }
        output.documents().put(AffNames.METADATA, versioned);
        object.sources().forEach((role, text) -> {
            boolean isSuffix = role.indexOf('/') < 0
                    && role.indexOf('\\') < 0
                    && AffNames.parse(AffNames.filename(object.key(), role)).isPresent();
            if (isSuffix && !output.documents().containsKey(role)) {
                output.text(role, text);
            }
        });
    }
}
