package dev.abapformats.gcts.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Locale;

/** Percent-encodes names, as gCTS does for folders and files alike. */
public final class NameEscapes {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private NameEscapes() {}

    /** A name as it stands in a path. Lower-case letters are encoded too. */
    public static String encode(String name) {
        StringBuilder encoded = new StringBuilder(name.length());
        for (byte b : name.getBytes(UTF_8)) {
            if ((b >= 'A' && b <= 'Z') || (b >= '0' && b <= '9') || b == '_' || b == '-' || b == '=' || b == ' ') {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HEX.toHexDigits(b));
            }
        }
        return encoded.toString();
    }

    /** The name that a piece of a path stands for. A letter that is not encoded is upper case, however it is spelled. */
    public static String decode(String encoded) {
        String upper = encoded.toUpperCase(Locale.ROOT);
        if (upper.indexOf('%') < 0) {
            return upper;
        }
        byte[] bytes = upper.getBytes(UTF_8);
        ByteArrayOutputStream name = new ByteArrayOutputStream(bytes.length);
        int at = 0;
        while (at < bytes.length) {
            boolean isEscape = bytes[at] == '%'
                    && at + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[at + 1])
                    && HexFormat.isHexDigit(bytes[at + 2]);
            name.write(
                    isEscape
                            ? HexFormat.fromHexDigit(bytes[at + 1]) << 4 | HexFormat.fromHexDigit(bytes[at + 2])
                            : bytes[at]);
            at += isEscape ? 3 : 1;
        }
        return name.toString(UTF_8);
    }
}
