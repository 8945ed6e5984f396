package dev.abapformats.engine.diff;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Leftover;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.operations.Change;
import dev.abapformats.toolkit.abap.Syntax;
import dev.abapformats.toolkit.text.TextFiles;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Compares what two objects of one format hold beyond the model. */
final class LeftoverDiff {
    private static final int DIGEST_DIGITS = 16;

    private LeftoverDiff() {}

    /** What each authored leftover is. */
    static List<String> names(Remainder remainder) {
        return remainder.leftovers().stream()
                .filter(LeftoverDiff::isAuthored)
                .map(Leftover::what)
                .toList();
    }

    static List<Change> between(Remainder before, Remainder after) {
        if (before.leftovers().equals(after.leftovers())) {
            return List.of();
        }
        return Changes.between(Change.Kind.REMAINDER, byPlace(before), byPlace(after));
    }

    private static Struct byPlace(Remainder remainder) {
        Map<String, Value> members = new LinkedHashMap<>();
        Map<String, Integer> repeats = new HashMap<>();
        for (Leftover leftover : remainder.leftovers()) {
            if (isAuthored(leftover)) {
                String file = leftover.file().toLowerCase(Locale.ROOT);
                boolean isWholeFile = file.endsWith(leftover.path().toLowerCase(Locale.ROOT));
                String place = isWholeFile ? file : file + ": " + leftover.path();
                int count = repeats.merge(place, 1, Integer::sum);
                members.put(count == 1 ? place : place + "#" + count, readable(leftover));
            }
        }
        return Struct.of(members);
    }

    private static boolean isAuthored(Leftover leftover) {
        return leftover.kind() == Leftover.Kind.AUTHORED;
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
        try {
            String hash = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.toArray()));
            return new Text(bytes + ", SHA-256 " + hash.substring(0, DIGEST_DIGITS));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }
}
