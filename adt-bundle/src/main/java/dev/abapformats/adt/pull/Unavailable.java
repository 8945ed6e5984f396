package dev.abapformats.adt.pull;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.adt.connection.AdtConnection;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.util.Set;

/** One document cannot be had. That costs an object or a listing, where a {@code FormatException} ends the run. */
final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;
    private static final int NOT_FOUND = 404;

    /** What a release answers for a resource or a media type that it does not have. */
    private static final Set<Integer> NOT_SERVED = Set.of(NOT_FOUND, 405, 406, 501);

    private static final int LONGEST_REASON = 200;

    private final int status;

    Unavailable(String message) {
        this(0, message);
    }

    private Unavailable(int status, String message) {
        super(message);
        this.status = status;
    }

    /** The failure for an answer that is not the document. */
    static Unavailable of(String path, AdtConnection.Response response) {
        int status = response.status();
        String reason = status / 100 == 3
                ? "Redirects are not followed, so that the log-on goes to no other place. It may lead to a single sign-on page."
                : status / 100 == 2 ? "It sent a web page, perhaps for logging on." : reasonIn(response);
        return new Unavailable(
                status, ("The system answered " + status + " for " + path.split("\\?", 2)[0] + ". " + reason).strip());
    }

    boolean isNotFound() {
        return status == NOT_FOUND;
    }

    boolean isNotServed() {
        return NOT_SERVED.contains(status);
    }

    String reason() {
        return String.valueOf(getMessage());
    }

    FormatException asFatal() {
        return new FormatException(Diagnostic.error(Codes.UNREADABLE, reason()));
    }

    private static String reasonIn(AdtConnection.Response response) {
        String text;
        try {
            text = Node.parse("", response.body()).text("message");
        } catch (FormatException noXml) {
            text = response.header("Content-Type").startsWith("text/plain")
                    ? response.body().decode(UTF_8)
                    : "";
        }
        text = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        return text.length() > LONGEST_REASON ? text.substring(0, LONGEST_REASON) + "..." : text;
    }
}
