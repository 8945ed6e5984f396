package dev.abapformats.adt.pull;

import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.files.Names;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is asked of a system.
 *
 * @param extent whether it is a package, an object or a transport request
 * @param key the package or object; for a request, its number under the type RQRQ
 */
public record FetchScope(Extent extent, ObjectKey key) {
    private static final Pattern PATH =
            Pattern.compile("(?i)(package|transport|object/(\\w{4}))/(/?[^/\\s]+(?:/[^/\\s]+)?)/?");

    /** What a path may name. */
    public enum Extent {
        PACKAGE,
        OBJECT,
        TRANSPORT
    }

    /** Parses {@code package/NAME}, {@code object/TYPE/NAME} or {@code transport/NUMBER}. */
    public static FetchScope parse(String path) {
        Matcher parts = PATH.matcher(Names.unescape(path));
        if (!parts.matches()) {
            throw invalid(
                    "The address should end in /package/NAME, /object/TYPE/NAME or /transport/NUMBER, with a TYPE of four letters."
                            + Spelling.hint(path.split("/", 2)[0], List.of("package", "object", "transport")));
        }
        String name = parts.group(3).toUpperCase(Locale.ROOT);
        // Two slashes in a row look like a slip, so a namespace may do without its first.
        name = name.indexOf('/') > 0 ? "/" + name : name;
        if (parts.group(2) == null) {
            boolean isPackage = parts.group(1).equalsIgnoreCase("package");
            return new FetchScope(
                    isPackage ? Extent.PACKAGE : Extent.TRANSPORT, new ObjectKey(isPackage ? "DEVC" : "RQRQ", name));
        }
        ObjectKey key = new ObjectKey(parts.group(2), name);
        if (Kind.ofType(key.type()).isEmpty()) {
            throw invalid("Objects of type " + key.type() + " cannot be read over ADT. These can: "
                    + String.join(", ", Kind.types()) + ".");
        }
        return new FetchScope(Extent.OBJECT, key);
    }

    FormatException absent() {
        String what = switch (extent) {
            case PACKAGE -> "package " + key.name();
            case OBJECT -> key.toString();
            case TRANSPORT -> "transport request " + key.name();
        };
        return new FormatException(
                Diagnostic.error(Codes.NOT_FOUND, "The system has no " + what + ". Check the name and the client."));
    }

    private static FormatException invalid(String message) {
        return new FormatException(Diagnostic.error(Codes.INVALID_OPTION, message));
    }
}
