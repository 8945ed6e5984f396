package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;

/**
 * A source file.
 *
 * @param role the source's role in the model
 * @param suffix the file's suffix
 */
record SourcePart(String role, String suffix) implements AffPart {
    @Override
    public void read(AffInput input) {
        if (role.equals(AbapObject.MAIN) ? input.expects(suffix, Codes.MISSING_SOURCE) : input.has(suffix)) {
            input.putSource(role, input.text(suffix));
        }
    }

    @Override
    public void write(AbapObject object, AffOutput output) {
        String source = object.sources().get(role);
        if (source != null) {
            output.text(suffix, source);
        }
    }
}
