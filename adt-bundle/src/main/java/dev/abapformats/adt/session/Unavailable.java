package dev.abapformats.adt.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.adt.connection.AdtConnection;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** One request has failed. That costs an object or a listing, where a {@code FormatException} ends the run. */
public final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;
    private static final int NOT_FOUND = 404;

    /** What a release answers for a resource or a media type that it does not have. */
    private static final Set<Integer> NOT_SERVED = Set.of(NOT_FOUND, 405, 406, 501);

    private static final int LONGEST_REASON = 200;

    private final int status;
    private final String editor;

    public Unavailable(String message) {
        this(0, message, "");
    }

    private Unavailable(int status, String message, String editor) {
        super(message);
        this.status = status;
        this.editor = editor;
    }

    /** The failure for an answer that is not the document. */
    public static Unavailable of(String path, AdtConnection.Response response) {
        int status = response.status();
        String reason = status / 100 == 3
                ? "Redirects are not followed, so that the log-on goes to no other place. It may lead to a single sign-on page."
                : status / 100 == 2 ? "It sent a web page, perhaps for logging on." : reasonIn(response);
        return new Unavailable(
                status,
                ("The system answered " + status + " for " + path.split("\\?", 2)[0] + ". " + reason).strip(),
                editorIn(response));
    }

    /** The HTTP status; 0 if there was no usable answer. */
    public int status() {
        return status;
    }

    /** Whether the system itself has said no, so that it has done nothing. */
    public boolean isRefusal() {
        return status / 100 == 4;
    }

    /** The user who is editing the object, if that is why it was refused; otherwise empty. */
    public String editor() {
        return editor;
    }

    public boolean isNotFound() {
        return status == NOT_FOUND;
    }

    public boolean isNotServed() {
        return NOT_SERVED.contains(status);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    public FormatException asFatal() {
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

    /** Texts are translated, so this goes by the message's number. */
    private static String editorIn(AdtConnection.Response response) {
        try {
            Map<String, String> keys = new HashMap<>();
            Node.parse("", response.body())
                    .all("properties/entry")
                    .forEach(
                            entry -> keys.put(entry.text("@key"), entry.text("").strip()));
            return "EU".equals(keys.get("T100KEY-ID")) && "510".equals(keys.get("T100KEY-NO"))
                    ? keys.getOrDefault("T100KEY-V1", "")
                    : "";
        } catch (FormatException noXml) {
            return "";
        }
    }
}
