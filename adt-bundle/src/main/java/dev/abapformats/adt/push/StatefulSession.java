package dev.abapformats.adt.push;

import dev.abapformats.adt.connection.AdtConnection.Request;
import dev.abapformats.adt.connection.AdtConnection.Response;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.http.HttpConnection;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * The session that changes a system, one request at a time. Locks belong to its context and end with it, so ending it
 * is the way out whenever a lock's fate is unknown. Texts are stored in the log-on language, so each language has its
 * own log-on.
 */
final class StatefulSession implements AutoCloseable {
    static final Bytes NOTHING = Bytes.utf8("");

    private static final String SESSION_TYPE = "X-sap-adt-sessiontype";
    private static final String LOCK_RESULT =
            "application/vnd.sap.as+xml;charset=UTF-8;dataname=com.sap.adt.lock.result";
    private static final String LOCK_ACCEPT = LOCK_RESULT + ";q=0.8, " + LOCK_RESULT + "2;q=0.9";
    private static final int UNAUTHORIZED = 401;
    private static final int MOST_FAILED_LOG_ONS = 2;

    private final HttpConnection connection;
    private final Session session = new Session(this::send);
    private String language = "";
    private int failedLogOns;
    private boolean isOpen;
    private boolean isRefused;

    /** A lock, which is released when it is closed. */
    final class Lock implements AutoCloseable {
        private final String release;
        private final Node result;

        private Lock(String release, Node result) {
            this.release = release;
            this.result = result;
        }

        String handle() {
            return result.text("values/DATA/LOCK_HANDLE");
        }

        /** The open request that holds the object already; empty if there is none. */
        String request() {
            return result.text("values/DATA/CORRNR").strip();
        }

        boolean isLocal() {
            return result.text("values/DATA/IS_LOCAL").equals("X");
        }

        @Override
        public void close() {
            boolean isReleased = false;
            try {
                if (isOpen && !Thread.currentThread().isInterrupted()) {
                    session.change("POST", release + "&lockHandle=" + Names.escape(handle()), Map.of(), NOTHING);
                    isReleased = true;
                }
            } catch (Unavailable | FormatException | CancellationException e) {
                // The lock ends with the context.
            } finally {
                if (!isReleased) {
                    StatefulSession.this.close();
                }
            }
        }
    }

    /** @param connection one whose cookies nobody else uses */
    StatefulSession(HttpConnection connection) {
        this.connection = connection;
    }

    /** Sets the language, as two characters, of what follows. */
    void speak(String code) {
        if (!code.equals(language)) {
            close();
            language = code;
        }
    }

    /** The session, logged on. The context is opened here, so that its cookie is known before there is a lock in it. */
    Session requests() {
        if (!isOpen) {
            isOpen = true;
            connection.forgetCookies();
            try {
                session.logOn();
                failedLogOns = 0;
            } catch (FormatException e) {
                failedLogOns++;
                isOpen = !isRefused;
                close();
                throw e;
            }
        }
        return session;
    }

    /** Gives up on a system that has refused the password, or has let several log-ons in a row fail. */
    void requireLogOn() {
        if (isRefused || failedLogOns >= MOST_FAILED_LOG_ONS) {
            throw new FormatException(
                    Diagnostic.error(Codes.UNREADABLE, "The system takes no more log-ons, so the push has stopped."));
        }
    }

    /** Locks an object or a part. */
    Lock lock(String path, String query) throws Unavailable {
        return acquire(path + "?_action=LOCK&accessMode=MODIFY" + query, path + "?_action=UNLOCK");
    }

    /** Locks one message of a message class. */
    Lock lockMessage(String path) throws Unavailable {
        return acquire(path + "?_action=LOCK_MSG&accessMode=MODIFY", path + "?_action=UNLOCK_ALL");
    }

    /** Ends the context with all its locks, and logs off. Either would do, and either may fail. */
    @Override
    public void close() {
        if (isOpen) {
            boolean wasInterrupted = Thread.interrupted();
            for (String path : List.of(Names.BASE + "discovery", "/sap/public/bc/icf/logoff")) {
                try {
                    Request end = new Request("GET", path, Map.of(SESSION_TYPE, "stateless", "Accept", "*/*"), NOTHING);
                    if (send(end).status() == UNAUTHORIZED) {
                        break;
                    }
                } catch (IOException | FormatException endsByItselfInTime) {
                    // A system drops a context that stays silent.
                } catch (InterruptedException e) {
                    wasInterrupted = true;
                }
            }
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
        isOpen = false;
    }

    private Lock acquire(String path, String release) throws Unavailable {
        boolean isSettled = false;
        try {
            Bytes answer = requests().change("POST", path, Map.of("Accept", LOCK_ACCEPT), NOTHING);
            Lock lock = new Lock(release, Session.parse(path, answer));
            if (lock.handle().isEmpty()) {
                throw new Unavailable("The system gave no handle for the lock.");
            }
            isSettled = true;
            return lock;
        } catch (Unavailable e) {
            isSettled = e.isRefusal();
            throw e;
        } finally {
            if (!isSettled) {
                close();
            }
        }
    }

    private Response send(Request request) throws IOException, InterruptedException {
        Map<String, String> headers = new HashMap<>(request.headers());
        headers.putIfAbsent(SESSION_TYPE, "stateful");
        String path = request.path();
        if (!language.isEmpty() && !path.contains("sap-language=")) {
            path += (path.contains("?") ? "&" : "?") + "sap-language=" + Names.escape(language);
        }
        Response response = connection.send(new Request(request.method(), path, headers, request.body()));
        isRefused |= response.status() == UNAUTHORIZED;
        return response;
    }
}
