package dev.abapformats.adt.push;

import dev.abapformats.adt.files.Element;
import dev.abapformats.adt.files.Names;
import dev.abapformats.adt.files.Node;
import dev.abapformats.adt.session.Session;
import dev.abapformats.adt.session.Unavailable;
import dev.abapformats.adt.session.Workers;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.ObjectKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The transport request of a push, and which objects need it. No request is ever made or released. */
final class Recording {
    private static final String CHECK = "cts/transportchecks";
    private static final String CHECK_DATA =
            "application/vnd.sap.as+xml; charset=UTF-8; dataname=com.sap.adt.transport.service.checkData";

    private final String request;
    private final Set<ObjectKey> recorded = ConcurrentHashMap.newKeySet();
    private final Set<String> offered = ConcurrentHashMap.newKeySet();

    /**
     * An object that is to change.
     *
     * @param subject what the system is asked about: the object, or if its package is new, the nearest one that exists
     * @param packageName the subject's package; empty if there is nothing to ask about
     * @param isTransported what the packages' documents say
     */
    record Question(ObjectKey key, Resource subject, boolean isNew, String packageName, boolean isTransported) {}

    Recording(String request) {
        this.request = request.strip().toUpperCase(Locale.ROOT);
    }

    /** Asks the system about each object, and then about the request. */
    List<Diagnostic> check(Session session, List<Question> questions, Workers workers) {
        List<Diagnostic> refusals = new ArrayList<>();
        workers.map("Checking transports", questions, question -> ask(session, question))
                .forEach(refusals::addAll);
        if (!recorded.isEmpty()) {
            workers.map("Checking transports", List.of(session), this::faultOfRequest)
                    .getFirst()
                    .ifPresent(fault -> refusals.add(Diagnostic.error(Codes.TRANSPORT, fault + choices())));
        }
        return refusals;
    }

    /** The request to name in a change of an object; empty for a local one. */
    String of(ObjectKey key) {
        return recorded.contains(key) ? request : "";
    }

    /** The request to name in a change under a lock. */
    String under(StatefulSession.Lock lock) throws Stopped {
        if (!lock.isLocal() && !lock.request().isEmpty() && !lock.request().equals(request)) {
            throw new Stopped(heldBy(lock.request()));
        }
        return lock.isLocal() ? "" : request;
    }

    private List<Diagnostic> ask(Session session, Question question) {
        ObjectKey key = question.key();
        boolean isOwnAnswer = question.subject().key().equals(key);
        Node data = answerTo(session, question).orElse(null);
        if ((question.isTransported() && (data == null || !isOwnAnswer))
                || (data != null && data.text("KORRFLAG").equals("X"))) {
            recorded.add(key);
        }
        if (data == null) {
            return List.of();
        }
        data.all("REQUESTS/CTS_REQUEST").forEach(open -> offered.add(open.text("REQ_HEADER/TRKORR")));
        if (!isOwnAnswer) {
            return List.of();
        }
        for (Node holder : data.all("LOCKS/CTS_OBJECT_LOCK/LOCK_HOLDER/REQ_HEADER")) {
            String number = holder.text("TRKORR");
            if (!number.isEmpty() && !request.isEmpty() && !number.equals(request)) {
                return List.of(heldBy(number).about(key));
            }
            offered.add(number);
        }
        return data.all("MESSAGES/CTS_MESSAGE").stream()
                .filter(message -> message.text("SEVERITY").matches("[EAX]"))
                .map(message -> Diagnostic.error(Codes.TRANSPORT, "The system says: " + message.text("TEXT"))
                        .about(key))
                .toList();
    }

    private static Optional<Node> answerTo(Session session, Question question) {
        if (question.packageName().isEmpty()) {
            return Optional.empty();
        }
        Element body = Element.root("asx:abap", "abapxml").set("@:version", "1.0");
        body.at("values/:DATA")
                .set("DEVCLASS", question.packageName())
                .set("OPERATION", question.isNew() ? "I" : "")
                .set("URI", question.subject().uri());
        try {
            return Session.parse(CHECK, session.post(CHECK, CHECK_DATA, CHECK_DATA, body.document()))
                    .all("values/DATA")
                    .stream()
                    .findFirst();
        } catch (Unavailable toldByTheLock) {
            return Optional.empty();
        }
    }

    private Optional<String> faultOfRequest(Session session) {
        if (request.isEmpty()) {
            return Optional.of("The package is transported. Give a request with --transport.");
        }
        if (offered.contains(request)) {
            return Optional.empty();
        }
        String path = "cts/transportrequests/" + Names.escape(request);
        try {
            Node root = Session.parse(path, session.get(path, "application/vnd.sap.adt.transportorganizer.v1+xml"));
            if (root.text("@object_type").equals("T")) {
                return Optional.of(request + " is a task. Give its request.");
            }
            return Optional.of("The request " + request + " is released.")
                    .filter(_ -> root.text("request@status").matches("[RNO]"));
        } catch (Unavailable e) {
            // A release may not serve requests at all. One that lists others does.
            return Optional.of("The system has no request " + request + ".")
                    .filter(_ -> e.isNotFound() && !choices().isEmpty());
        }
    }

    private String choices() {
        List<String> open =
                offered.stream().filter(number -> !number.isEmpty()).sorted().toList();
        return open.isEmpty() ? "" : " The system offers " + String.join(", ", open) + ".";
    }

    private static Diagnostic heldBy(String other) {
        return Diagnostic.error(
                Codes.TRANSPORT,
                "The open request " + other + " holds the object, so it can be changed only with --transport " + other
                        + ".");
    }
}
