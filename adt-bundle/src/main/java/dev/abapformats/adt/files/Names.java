package dev.abapformats.adt.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.dictionary.SapTables;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spells names in URLs and file names. A pull names its files as Eclipse does, so that one reader serves both. */
public final class Names {
    /** Where all of ADT's paths start. */
    public static final String BASE = "/sap/bc/adt/";

    static final String CLASS_INCLUDE = "acinc";

    /** The extension of a file that stands for an object's documents, and says why they are not there. */
    public static final String NOT_READ = "notread";

    /** The extension of a file that says that all modules and includes of a function group are there. */
    public static final String MEMBERS = "members";

    private Names() {}

    /** A name in lower case and percent-encoded: {@code %2fdmo%2fflight}. */
    public static String encode(String name) {
        return escape(name.toLowerCase(Locale.ROOT)).toLowerCase(Locale.ROOT);
    }

    /** A text as one segment of a path, or as one value of a query. */
    public static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace(".", "%2E");
    }

    /** The text that {@link #escape} was given. A stray percent sign stays as it is. */
    public static String unescape(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }

    /** The name that a folder's name, or a file's without its extension, stands for. */
    public static String decode(String encoded) {
        return unescape(encoded).toUpperCase(Locale.ROOT);
    }

    public static String file(String name, String extension) {
        return encode(name) + "." + extension;
    }

    public static String classInclude(String className, String includeType) {
        return file(className + includeType, CLASS_INCLUDE);
    }

    /** Whether an include of a function group is its main program, or one that the system writes itself. */
    public static boolean isGeneratedInclude(ObjectKey group, String include) {
        return include.equals(SapTables.mainProgram(group))
                || include.matches(Pattern.quote(SapTables.inGroup(group.name(), "L")) + "(UXX|[U$V]\\d\\d)");
    }

    /** The folder in which a pull keeps an object's files. */
    public static String folder(ObjectKey key) {
        return encode(key.type()) + "/" + encode(key.name()) + "/";
    }
}
