package dev.abapformats.adt.session;

import dev.abapformats.adt.connection.AdtConnection;
import dev.abapformats.adt.connection.AdtConnection.Request;
import dev.abapformats.adt.connection.AdtConnection.Response;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** The rules of talking to a system: one log-on first, a CSRF token for all but a GET, few retries, and none after a 401 or for a change. */
public final class Session {
    private static final String CSRF = "x-csrf-token";
    private static final String DISCOVERY = "discovery";
    private static final Bytes NOTHING = Bytes.utf8("");
    private static final Set<Integer> DONE = Set.of(200, 201, 204);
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

    private interface Sender {
        Response send(Request request) throws Unavailable;
    }

    public Session(AdtConnection connection) {
        this.connection = connection;
    }

    /** Sends the first request, alone, so that a wrong password is tried once. */
    public Discovery logOn() {
        try {
            return new Discovery(fetchToken().descendants("collection"));
        } catch (Unavailable e) {
            String hint = e.isNotServed() ? " Is the service /sap/bc/adt active in SICF?" : "";
            throw new Unavailable("Cannot log on. " + e.reason() + hint).asFatal();
        }
    }

    /** A document; the path starts below {@link Names#BASE}. */
    public Bytes get(String path, String accept) throws Unavailable {
        return bodyOf(path, send(new Request("GET", Names.BASE + path, Map.of("Accept", accept), NOTHING)));
    }

    /** The answer to a question that ADT takes only as a POST. */
    public Bytes post(String path, String accept, String contentType, String body) throws Unavailable {
        Map<String, String> headers = Map.of("Accept", accept, "Content-Type", contentType);
        return withToken(new Request("POST", Names.BASE + path, headers, Bytes.utf8(body)), this::send);
    }

    /** Sends a change, and again only if the system says that it has not looked at it. */
    public Bytes change(String method, String path, Map<String, String> headers, Bytes body) throws Unavailable {
        return withToken(new Request(method, Names.BASE + path, headers, body), request -> {
            try {
                return sendOnce(request);
            } catch (IOException e) {
                throw silence(Objects.requireNonNullElse(e.getMessage(), e.toString()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw Workers.cancelled();
            }
        });
    }

    /** An answer's root element. */
    public static Node parse(String path, Bytes body) throws Unavailable {
        try {
            return Node.parse(path, body);
        } catch (FormatException e) {
            throw new Unavailable(
                    "The answer for " + Names.BASE + path.split("\\?", 2)[0] + " cannot be read. " + e.getMessage());
        }
    }

    private Bytes withToken(Request request, Sender sender) throws Unavailable {
        Function<String, Request> signed = csrf -> {
            Map<String, String> headers = new HashMap<>(request.headers());
            headers.put(CSRF, csrf);
            return new Request(request.method(), request.path(), headers, request.body());
        };
        String used = token;
        Response response = sender.send(signed.apply(used));
        if (response.status() == FORBIDDEN && response.header(CSRF).equalsIgnoreCase("Required")) {
            response = sender.send(signed.apply(tokenAfter(used)));
        }
        return bodyOf(request.path().substring(Names.BASE.length()), response);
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
                "GET", Names.BASE + DISCOVERY, Map.of("Accept", "application/atomsvc+xml", CSRF, "fetch"), NOTHING));
        Bytes body = bodyOf(DISCOVERY, response);
        token = response.header(CSRF);
        return parse(DISCOVERY, body);
    }

    private static Bytes bodyOf(String path, Response response) throws Unavailable {
        if (!DONE.contains(response.status()) || response.header("Content-Type").startsWith("text/html")) {
            throw Unavailable.of(Names.BASE + path, response);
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
