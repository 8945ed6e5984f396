package dev.abapformats.adt.pull;

import dev.abapformats.adt.connection.AdtConnection;
import dev.abapformats.adt.connection.AdtConnection.Request;
import dev.abapformats.adt.connection.AdtConnection.Response;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** The rules of talking to a system: one log-on first, a CSRF token for each POST, few retries, and none after a 401. */
final class Session {
    static final String BASE = "/sap/bc/adt/";

    private static final String CSRF = "x-csrf-token";
    private static final String DISCOVERY = "discovery";
    private static final Bytes NOTHING = Bytes.utf8("");
    private static final int OK = 200;
    private static final int NO_CONTENT = 204;
    private static final int UNAUTHORIZED = 401;
    private static final int FORBIDDEN = 403;
    private static final Set<Integer> BUSY = Set.of(429, 502, 503);
    private static final int RETRIES = 3;
    private static final long FIRST_PAUSE_MILLIS = 200;
    private static final long LONGEST_PAUSE_SECONDS = 30;

    /** After so many requests in a row without an answer the system is gone, and trying each object would take hours. */
    private static final int MOST_SILENCES = 40;

    private final AdtConnection connection;
    private final AtomicInteger silences = new AtomicInteger();
    private volatile String token = "";
    private volatile boolean isRefused;

    Session(AdtConnection connection) {
        this.connection = connection;
    }

    /** Sends the first request, alone, so that a wrong password is tried once. */
    Discovery logOn() {
        try {
            return new Discovery(fetchToken().descendants("collection"));
        } catch (Unavailable e) {
            String hint = e.isNotServed() ? " Is the service /sap/bc/adt active in SICF?" : "";
            throw new Unavailable("Cannot log on. " + e.reason() + hint).asFatal();
        }
    }

    /** A document; the path starts below {@link #BASE}. */
    Bytes get(String path, String accept) throws Unavailable {
        return bodyOf(path, send(new Request("GET", BASE + path, Map.of("Accept", accept), NOTHING)));
    }

    /** The answer to a question that ADT takes only as a POST. */
    Bytes post(String path, String accept, String contentType, String body) throws Unavailable {
        Function<String, Request> request = csrf -> new Request(
                "POST",
                BASE + path,
                Map.of("Accept", accept, "Content-Type", contentType, CSRF, csrf),
                Bytes.utf8(body));
        String used = token;
        Response response = send(request.apply(used));
        if (response.status() == FORBIDDEN && response.header(CSRF).equalsIgnoreCase("Required")) {
            response = send(request.apply(tokenAfter(used)));
        }
        return bodyOf(path, response);
    }

    /** An answer's root element. */
    static Node parse(String path, Bytes body) throws Unavailable {
        try {
            return Node.parse(path, body);
        } catch (FormatException e) {
            throw new Unavailable(
                    "The answer for " + BASE + path.split("\\?", 2)[0] + " cannot be read. " + e.getMessage());
        }
    }

    /** Of several threads that find the token stale, the first fetches the next. */
    private synchronized String tokenAfter(String stale) throws Unavailable {
        if (token.equals(stale)) {
            fetchToken();
        }
        return token;
    }

    private Node fetchToken() throws Unavailable {
        Response response = send(new Request(
                "GET", BASE + DISCOVERY, Map.of("Accept", "application/atomsvc+xml", CSRF, "fetch"), NOTHING));
        Bytes body = bodyOf(DISCOVERY, response);
        token = response.header(CSRF);
        return parse(DISCOVERY, body);
    }

    private static Bytes bodyOf(String path, Response response) throws Unavailable {
        if ((response.status() != OK && response.status() != NO_CONTENT)
                || response.header("Content-Type").startsWith("text/html")) {
            throw Unavailable.of(BASE + path, response);
        }
        return response.body();
    }

    private Response send(Request request) throws Unavailable {
        try {
            for (int retry = 0; ; retry++) {
                long pause = FIRST_PAUSE_MILLIS << retry;
                try {
                    Response response = sendOnce(request);
                    if (retry == RETRIES || !BUSY.contains(response.status())) {
                        return response;
                    }
                    String wish = response.header("Retry-After");
                    pause = wish.matches("\\d{1,9}")
                            ? TimeUnit.SECONDS.toMillis(Math.min(LONGEST_PAUSE_SECONDS, Long.parseLong(wish)))
                            : pause;
                } catch (IOException e) {
                    if (retry == RETRIES) {
                        throw silence(Objects.requireNonNullElse(e.getMessage(), e.toString()));
                    }
                }
                Thread.sleep(pause);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Workers.cancelled();
        }
    }

    private Response sendOnce(Request request) throws IOException, InterruptedException, Unavailable {
        if (!isRefused) {
            Response response;
            try {
                response = connection.send(request);
            } catch (FormatException hopeless) {
                throw silence(hopeless.diagnostic().message());
            }
            silences.set(0);
            if (response.status() != UNAUTHORIZED) {
                return response;
            }
            isRefused = true;
        }
        throw new Unavailable(
                        "The system refused the log-on (401). It is not tried again, since that would lock the user."
                                + " Check user, client, and password or token.")
                .asFatal();
    }

    private Unavailable silence(String reason) {
        if (silences.incrementAndGet() >= MOST_SILENCES) {
            throw new Unavailable("The system has stopped answering. " + reason).asFatal();
        }
        return new Unavailable(reason);
    }
}
