package dev.abapformats.engine.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Decides which paths may be written. Names come from files, zips, carry folders and plug-ins, so none is trusted. */
public final class SafePaths {

    /** The folder in which a target's new files wait. */
    public static final String STAGING = ".abap-formats-staging";

    /** The start of the paths in the carry folder. */
    public static final String CARRY = ".abap-formats/";

    private static final int LONGEST_NAME = 255;

    private SafePaths() {}

    /**
     * The path, if it stays below the folder that it is resolved against, on any system.
     *
     * @throws FormatException if not
     */
    public static String require(String path) {
        String fault = faultOf(path);
        if (!fault.isEmpty()) {
            throw new FormatException(
                    Diagnostic.error(Codes.UNSAFE_PATH, "The path \"" + path + "\" is refused: " + fault + "."));
        }
        return path;
    }

    /** Refuses a zip or revision with a name that would lead out of the folder it is unpacked in. */
    static void requireInside(String source, String path) {
        String segments = "/" + path.replace('\\', '/') + "/";
        boolean hasDrive = path.length() > 2 && path.charAt(1) == ':' && segments.charAt(3) == '/';
        if (hasDrive || segments.contains("//") || segments.contains("/../") || segments.contains("/./")) {
            String message = "The path \"" + path + "\" is absolute or leads outside, so this source is refused.";
            throw new FormatException(
                    Diagnostic.error(Codes.UNSAFE_PATH, message).in(source));
        }
    }

    /** Whether a path has a segment that is git's or ours. */
    static boolean hasReservedName(String path) {
        return Arrays.stream(path.split("/")).anyMatch(SafePaths::isReserved);
    }

    /** Whether a name is git's or ours, and so never a repository's content. */
    static boolean isReserved(String name) {
        if (name.isEmpty() || name.charAt(0) != '.') {
            return name.equalsIgnoreCase("git~1");
        }
        String plain = withoutIgnoredEnd(name);
        return plain.equalsIgnoreCase(".git") || plain.regionMatches(true, 0, STAGING, 0, STAGING.length());
    }

    private static String faultOf(String path) {
        if (path.startsWith("/") || (path.length() > 1 && path.charAt(1) == ':')) {
            return "it is absolute";
        }
        for (int i = 0; i < path.length(); i++) {
            if (path.charAt(i) < ' ' || path.charAt(i) == '\\') {
                return "it holds a backslash or a control character";
            }
        }
        for (String name : path.split("/", -1)) {
            if (withoutIgnoredEnd(name).isEmpty()) {
                return "it has a segment that is empty, or only dots";
            }
            if (isReserved(name)) {
                return "the name " + name + " is reserved";
            }
            if (name.length() > LONGEST_NAME / 3 && name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
                return "a name is longer than " + LONGEST_NAME + " bytes";
            }
        }
        return "";
    }

    /** Windows ignores dots and blanks at the end of a name. */
    private static String withoutIgnoredEnd(String name) {
        int end = name.length();
        while (end > 0 && (name.charAt(end - 1) == '.' || name.charAt(end - 1) == ' ')) {
            end--;
        }
        return name.substring(0, end);
    }
}
