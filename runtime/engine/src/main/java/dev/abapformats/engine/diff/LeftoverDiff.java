package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.engine.compare.AuthoredLeftovers;
import dev.abapformats.toolkit.abap.Syntax;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.List;

/** Compares what two objects of one format hold beyond the model. */
final class LeftoverDiff {
    private static final int DIGEST_DIGITS = 16;

    private LeftoverDiff() {}

    static List<PlacedChange> between(Remainder before, Remainder after) {
        if (before.leftovers().equals(after.leftovers())) {
            return List.of();
        }
        return Changes.between(
                Change.Kind.REMAINDER,
                AuthoredLeftovers.valuesOf(before, LeftoverDiff::readable),
                AuthoredLeftovers.valuesOf(after, LeftoverDiff::readable));
    }

    private static Value readable(Leftover leftover) {
        if (!(leftover.value() instanceof Bytes bytes)) {
            return leftover.value();
        }
        try {
            String text = TextFiles.read(leftover.file(), bytes);
            return text.indexOf('\0') < 0
                    ? new Text(TrailingBlanks.strip(TextFiles.withFinalNewline(text), Syntax.ofFile(leftover.file())))
                    : digest(bytes);
        } catch (FormatException binary) {
            return digest(bytes);
        }
    }

    private static Text digest(Bytes bytes) {
        return new Text(bytes + ", SHA-256 " + Sha256.hex(bytes).substring(0, DIGEST_DIGITS));
    }
}
