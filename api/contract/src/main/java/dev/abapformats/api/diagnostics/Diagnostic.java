package dev.abapformats.api.diagnostics;

import dev.abapformats.api.model.ObjectKey;

/**
 * One finding. Texts that do not apply are empty.
 *
 * <p>A format names a file as it knows it: a handler by its name, a reader by its path. The host adds the folder and
 * the object.
 *
 * @param severity how much it matters
 * @param code a stable word, usually one of {@link Codes}
 * @param type the object's type
 * @param name the object's name
 * @param file the file, relative to the repository
 * @param line the line in that file, counted from 1; 0 if unknown
 * @param path the property, table or element
 * @param message the cause and, where there is one, the remedy
 */
public record Diagnostic(
        Severity severity, String code, String type, String name, String file, int line, String path, String message) {

    /** An error that has no place yet. */
    public static Diagnostic error(String code, String message) {
        return new Diagnostic(Severity.ERROR, code, "", "", "", 0, "", message);
    }

    /** A warning that has no place yet. */
    public static Diagnostic warning(String code, String message) {
        return new Diagnostic(Severity.WARNING, code, "", "", "", 0, "", message);
    }

    /** A note that has no place yet. */
    public static Diagnostic info(String code, String message) {
        return new Diagnostic(Severity.INFO, code, "", "", "", 0, "", message);
    }

    /** Whether this says that authored content, or a whole object, did not reach the target. */
    public boolean isLoss() {
        return code.equals(Codes.LOST) || code.equals(Codes.UNSUPPORTED_TYPE);
    }

    /** A copy about an object. */
    public Diagnostic about(ObjectKey key) {
        return new Diagnostic(severity, code, key.type(), key.name(), file, line, path, message);
    }

    /** A copy in a file, at the same line. */
    public Diagnostic in(String fileName) {
        return in(fileName, line);
    }

    /** A copy at a line of a file. */
    public Diagnostic in(String fileName, int lineNumber) {
        return new Diagnostic(severity, code, type, name, fileName, lineNumber, path, message);
    }

    /** A copy about a property, table or element. */
    public Diagnostic at(String place) {
        return new Diagnostic(severity, code, type, name, file, line, place, message);
    }
}
