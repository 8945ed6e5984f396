package dev.abapformats.adt.connection;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A way to send requests to one client of one system, as one user. It adds host, log-on and cookies. CSRF tokens and
 * retries are the caller's. Several threads use it at once.
 */
@ConsumerType
@FunctionalInterface
public interface AdtConnection {
    /**
     * Sends a request once, and follows no redirect. An answer with any status is a result.
     *
     * @throws IOException if there is no answer; the request may then be sent again
     * @throws FormatException if there will be none, however often it is sent
     */
    Response send(Request request) throws IOException, InterruptedException;

    /**
     * A request.
     *
     * @param method GET or POST
     * @param path the percent-encoded path from {@code /sap/bc/adt/} on, with its query
     * @param headers values by name
     * @param body the content; of no bytes for GET
     */
    record Request(String method, String path, Map<String, String> headers, Bytes body) {
        /** Copies the headers. */
        public Request {
            headers = Map.copyOf(headers);
        }
    }

    /**
     * An answer.
     *
     * @param status the HTTP status
     * @param headers values by name, in any case
     * @param body the content
     */
    record Response(int status, Map<String, String> headers, Bytes body) {
        /** Copies the headers. */
        public Response {
            Map<String, String> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            copy.putAll(headers);
            headers = Collections.unmodifiableMap(copy);
        }

        /** A header's value, or an empty text. */
        public String header(String name) {
            return headers.getOrDefault(name, "");
        }
    }
}
