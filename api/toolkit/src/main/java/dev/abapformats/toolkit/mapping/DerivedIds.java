package dev.abapformats.toolkit.mapping;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.UUID;

/** Ids that a target needs and a source lacks. They follow from what they identify, so every run gives the same. */
public final class DerivedIds {
    private DerivedIds() {}

    /** The cell of a raw UUID, in base64. */
    public static String raw(String... identity) {
        return Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex(identity)));
    }

    /** The cell of a UUID in 32 characters. */
    public static String hex(String... identity) {
        byte[] name = String.join("\n", identity).getBytes(StandardCharsets.UTF_8);
        return UUID.nameUUIDFromBytes(name).toString().replace("-", "").toUpperCase(Locale.ROOT);
    }
}
