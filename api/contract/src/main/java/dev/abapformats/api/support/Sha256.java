package dev.abapformats.api.support;

import dev.abapformats.api.model.Bytes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The digest that tells whether content is still what it was. */
public final class Sha256 {
    private Sha256() {}

    /** The digest's 32 bytes. */
    public static byte[] of(Bytes content) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(content.buffer());
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }

    /** The digest in lower-case hexadecimal. */
    public static String hex(Bytes content) {
        return HexFormat.of().formatHex(of(content));
    }

    /** The same for a text in UTF-8. */
    public static String hex(String text) {
        return hex(Bytes.utf8(text));
    }
}
