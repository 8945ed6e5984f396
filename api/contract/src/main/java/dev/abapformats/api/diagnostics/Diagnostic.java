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
 * @param message all of it in words for a person, which may change; a program takes the cause
 * @param cause what the message says that holds for other objects too; unless one is given, its id is the code
 * @param detail what the message says of this case alone
 * @param place what a person is shown in place of the path, such as the file's own name for the value; unless one is
 *     given, the path
 */
public record Diagnostic(
        Severity severity,
        String code,
        String type,
        String name,
        String file,
        int line,
        String path,
        String message,
        Cause cause,
        String detail,
        String place) {

    /** A finding whose message is all that is known of its cause. */
    public Diagnostic(
            Severity severity,
            String code,
            String type,
            String name,
            String file,
            int line,
            String path,
            String message) {
        this(
                severity,
                code,
                type,
                name,
                file,
                line,
                path,
                message,
                Cause.of(code, message.endsWith(".") ? message.substring(0, message.length() - 1) : message),
                "",
                path);
    }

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

    /** Whether this says that something may still mean an object by the name that it had before it was renamed. */
    public boolean isDoubt() {
        return code.equals(Codes.OLD_NAME) && severity != Severity.INFO;
    }

    /** Whether a file is broken or absent, so that other faults of its object may not show until it is mended. */
    public boolean isDamage() {
        return severity == Severity.ERROR
                && switch (cause.id()) {
                    case Codes.MALFORMED,
                            Codes.MISSING_SOURCE,
                            Codes.MISSING_METADATA,
                            Codes.UNREADABLE,
                            Codes.PLUGIN_FAILED -> true;
                    default -> false;
                };
    }

    /** A copy about an object. */
    public Diagnostic about(ObjectKey key) {
        return new Diagnostic(severity, code, key.type(), key.name(), file, line, path, message, cause, detail, place);
    }

    /** A copy in a file, at the same line. */
    public Diagnostic in(String fileName) {
        return in(fileName, line);
    }

    /** A copy at a line of a file. */
    public Diagnostic in(String fileName, int lineNumber) {
        return new Diagnostic(severity, code, type, name, fileName, lineNumber, path, message, cause, detail, place);
    }

    /** A copy about a property, table or element. */
    public Diagnostic at(String other) {
        return new Diagnostic(severity, code, type, name, file, line, other, message, cause, detail, other);
    }

    /** A copy that shows a person another name for its path, or none. */
    public Diagnostic shownAs(String other) {
        return new Diagnostic(severity, code, type, name, file, line, path, message, cause, detail, other);
    }

    /** A copy with a cause. The message stays. */
    public Diagnostic because(Cause known) {
        return new Diagnostic(severity, code, type, name, file, line, path, message, known, detail, place);
    }

    /** A copy whose cause, in the words of the message, has a stable id. */
    public Diagnostic because(String id) {
        return because(Cause.of(id, cause.words()));
    }

    /** A copy whose message goes on with sentences about this case alone. */
    public Diagnostic withDetail(String sentences) {
        return sentences.isEmpty()
                ? this
                : new Diagnostic(
                        severity,
                        code,
                        type,
                        name,
                        file,
                        line,
                        path,
                        message + " " + sentences,
                        cause,
                        (detail + " " + sentences).strip(),
                        place);
    }

    /** A copy whose cause has a remedy, with which the message goes on too. */
    public Diagnostic withRemedy(String sentence) {
        return withMessage(message + " " + sentence).because(cause.withRemedy(sentence));
    }

    /** A copy with another message, for the same cause. */
    public Diagnostic withMessage(String other) {
        return new Diagnostic(severity, code, type, name, file, line, path, other, cause, detail, place);
    }

    /** A copy that matters more, or less. */
    public Diagnostic withSeverity(Severity other) {
        return new Diagnostic(other, code, type, name, file, line, path, message, cause, detail, place);
    }
}
