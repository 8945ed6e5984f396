package dev.abapformats.toolkit.aff;

import dev.abapformats.api.format.ParsedFilename;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.language.Languages;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The grammar of file names: {@code name.type[.subname.subtype][.content][.language].extension}.
 *
 * <p>What follows {@code name.type.} is the file's <em>suffix</em>. A namespace is written {@code (ns)name}, and also
 * read as {@code #ns#name}. Characters that a file name cannot have are written as in URLs.
 */
public final class AffNames {
    /** The suffix of an object's metadata file. */
    public static final String METADATA = "json";

    private static final Set<String> EXTENSIONS =
            Set.of("abap", "abdl", "acds", "cds", "csn", "ddic", "json", "properties", "xdp");
    private static final Set<String> SUB_TYPES = Set.of("func", "reps", "dynp");
    private static final String RESERVED = "%./\\<>:\"|?*#()";

    private AffNames() {}

    /** What a name in any case says; empty if it does not follow the grammar. The type need not be one of AFF's. */
    public static Optional<ParsedFilename> parse(String filename) {
        List<String> parts = List.of(filename.toLowerCase(Locale.ROOT).split("\\.", -1));
        if (parts.size() < 3 || parts.contains("") || !isType(parts.get(1))) {
            return Optional.empty();
        }
        String extension = parts.get(parts.size() - 1);
        String name = decode(filename.substring(0, filename.indexOf('.')));
        boolean isTransformation = extension.equals("xml") && parts.get(1).equals("xslt");
        if (name.isBlank() || !(EXTENSIONS.contains(extension) || isTransformation)) {
            return Optional.empty();
        }
        List<String> middle = parts.subList(2, parts.size() - 1);
        ObjectKey subObject = null;
        if (middle.size() >= 2
                && SUB_TYPES.contains(middle.get(1))
                && !decode(middle.get(0)).isBlank()) {
            subObject = new ObjectKey(middle.get(1), decode(middle.get(0)));
            middle = middle.subList(2, middle.size());
        }
        String language = "";
        if (extension.equals("properties") && middle.size() >= 2) {
            language = Languages.canonical(middle.get(middle.size() - 1));
            middle = middle.subList(0, middle.size() - 1);
        }
        ObjectKey key = new ObjectKey(parts.get(1), name);
        return Optional.of(new ParsedFilename(key, subObject, String.join(".", middle), language, extension));
    }

    /** The name of one of an object's files. */
    public static String filename(ObjectKey key, String suffix) {
        return prefix(key) + suffix;
    }

    /** A file's suffix, spelled as AFF writes it. */
    public static String suffix(ParsedFilename file) {
        ObjectKey subObject = file.subObject();
        return (subObject == null ? "" : prefix(subObject))
                + (file.content().isEmpty() ? "" : file.content() + ".")
                + (file.language().isEmpty() ? "" : file.language() + ".")
                + file.extension();
    }

    /** {@code name.type.} of an object or sub-object. */
    public static String prefix(ObjectKey key) {
        return encode(key.name()) + "." + key.type().toLowerCase(Locale.ROOT) + ".";
    }

    /** A name as it stands in the name of a file or folder. */
    public static String encode(String name) {
        int close = name.startsWith("/") ? name.indexOf('/', 1) : -1;
        return close < 0
                ? escape(name)
                : "(" + escape(name.substring(1, close)) + ")" + escape(name.substring(close + 1));
    }

    /** The name that a part of a file's name stands for. */
    public static String decode(String part) {
        int close = part.startsWith("(") ? part.indexOf(')') : -1;
        StringBuilder name = new StringBuilder(part.length());
        int at = 0;
        while (at < part.length()) {
            char c = part.charAt(at);
            if (c == '%' && isHex(part, at + 1) && isHex(part, at + 2)) {
                name.append((char) HexFormat.fromHexDigits(part, at + 1, at + 3));
                at += 2;
            } else {
                boolean isSlash = c == '#' || (close > 0 && (at == 0 || at == close));
                name.append(isSlash ? '/' : Character.toUpperCase(c));
            }
            at++;
        }
        return name.toString();
    }

    /** Whether a language tag can be a part of a file's name. */
    static boolean isSafe(String tag) {
        return !tag.isBlank() && tag.chars().noneMatch(c -> c < ' ' || RESERVED.indexOf(c) >= 0);
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || RESERVED.indexOf(c) >= 0) {
                escaped.append('%').append(HexFormat.of().toHexDigits((byte) c));
            } else {
                escaped.append(Character.toLowerCase(c));
            }
        }
        return escaped.toString();
    }

    private static boolean isHex(String text, int at) {
        return at < text.length() && HexFormat.isHexDigit(text.charAt(at));
    }

    private static boolean isType(String part) {
        for (int i = 0; i < part.length(); i++) {
            char c = part.charAt(i);
            if ((c < 'a' || c > 'z') && (c < '0' || c > '9')) {
                return false;
            }
        }
        return part.length() == 4;
    }
}
