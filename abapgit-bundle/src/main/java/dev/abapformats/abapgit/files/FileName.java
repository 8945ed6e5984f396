package dev.abapformats.abapgit.files;

import dev.abapformats.api.model.ObjectKey;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The name of an object's file: {@code name.type.suffix}.
 *
 * @param key the object
 * @param suffix all that follows the type, in lower case
 */
public record FileName(ObjectKey key, String suffix) {
    /** These pass through abapGit as the editor saved them, so CRLF is normal there. */
    public static final Set<String> CDS = Set.of("asddls", "asdcls", "asddlxs", "asbdef", "srvdsrv");

    /** The suffix of the metadata file. */
    public static final String XML = "xml";

    /** The suffix of the metadata file of an object that is stored in SAP's file format. */
    public static final String JSON = "json";

    /** What stands in for a package's name, which its folder gives. */
    public static final String PACKAGE = "PACKAGE";

    private static final String ESCAPED = "%.<=>?";

    /** What a name in any case says; empty if it has not the shape of an object's file. */
    public static Optional<FileName> parse(String filename) {
        int first = filename.indexOf('.');
        int second = filename.indexOf('.', first + 1);
        if (first < 1 || second != first + 5 || second == filename.length() - 1) {
            return Optional.empty();
        }
        String type = filename.substring(first + 1, second);
        String name = decode(filename.substring(0, first));
        for (int i = 0; i < type.length(); i++) {
            if (type.charAt(i) > 127 || !Character.isLetterOrDigit(type.charAt(i))) {
                return Optional.empty();
            }
        }
        return name.isBlank()
                ? Optional.empty()
                : Optional.of(new FileName(
                        new ObjectKey(type, name),
                        filename.substring(second + 1).toLowerCase(Locale.ROOT)));
    }

    /** The name of an object or of a part of one, from its spelling in a file name. */
    public static String decode(String part) {
        String name = part.startsWith("(") ? part.replaceFirst("\\(([^)]*)\\)", "/$1/") : part;
        StringBuilder decoded = new StringBuilder();
        int at = 0;
        while (at < name.length()) {
            boolean isEscape = name.charAt(at) == '%'
                    && at + 2 < name.length()
                    && HexFormat.isHexDigit(name.charAt(at + 1))
                    && HexFormat.isHexDigit(name.charAt(at + 2));
            char c = isEscape ? (char) HexFormat.fromHexDigits(name, at + 1, at + 3) : name.charAt(at);
            decoded.append(c == '#' && !isEscape ? '/' : c);
            at += isEscape ? 3 : 1;
        }
        return upper(decoded.toString().replace("%23", "#"));
    }

    /** The spelling of a name in a file name. */
    public static String encode(String name) {
        StringBuilder encoded = new StringBuilder();
        String text = name.replace("#", "%23");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (ESCAPED.indexOf(c) >= 0 || c == '\\' || c < ' ') {
                encoded.append('%').append(HexFormat.of().toHexDigits((byte) c));
            } else {
                encoded.append(c == '/' ? '#' : Character.toLowerCase(c));
            }
        }
        return encoded.toString();
    }

    /** Upper case, one character at a time, as ABAP does it: {@code ß} stays one letter. */
    private static String upper(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.toUpperCase(characters[i]);
        }
        return new String(characters);
    }

    /** Whether the file holds ABAP, or one of the CDS and RAP languages. */
    public boolean isSource() {
        return suffix.equals("abap") || suffix.endsWith(".abap") || CDS.contains(suffix);
    }

    @Override
    public String toString() {
        return encode(key.type().equals("DEVC") ? PACKAGE : key.name()) + "."
                + key.type().toLowerCase(Locale.ROOT) + "." + suffix;
    }
}
