package dev.abapformats.toolkit.aff;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.model.AbapObject;
import java.util.Set;

/**
 * A source file.
 *
 * @param role the source's role in the model
 * @param suffix the file's suffix
 */
record SourcePart(String role, String suffix) implements AffPart {
    /** A system keeps these sources as they were typed, so the final newline is AFF's own. */
    private static final Set<String> UNTERMINATED = Set.of("BDEF", "DCLS", "DDLX", "SRVD");

    @Override
    public void read(AffInput input) {
        if (role.equals(AbapObject.MAIN) ? input.expects(suffix, Codes.MISSING_SOURCE) : input.has(suffix)) {
            input.putSource(
                    role,
                    UNTERMINATED.contains(input.key().type()) ? unterminated(input.text(suffix)) : input.text(suffix));
        }
    }

    private static String unterminated(String text) {
        return text.length() > 1 && text.endsWith("\n") && !text.endsWith("\n\n")
                ? text.substring(0, text.length() - 1)
                : text;
    }

    @Override
    public void write(AbapObject object, AffOutput output) {
        String source = object.sources().get(role);
        if (source != null) {
            output.text(suffix, source);
        }
    }
}
