package dev.abapformats.adt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.adt.Workbench.Item;
import dev.abapformats.adt.Workbench.Sort;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/**
 * A system on the loopback address that takes changes, and refuses what a real one is known to refuse. It keeps log-ons
 * with their stateful contexts, locks, transport requests, and an active and an inactive version of each object.
 */
final class StandIn extends TestSystem {
    static final String REQUEST = "TSTK900001";
    static final String OTHER_REQUEST = "TSTK900003";
    static final String TASK = "TSTK900002";
    static final String COLLEAGUE = "BOB";

    private static final String LOG_ON = "SAP_SESSIONID_TST_100";
    private static final String CONTEXT = "sap-contextid";
    private static final String ABAP_XML = "application/vnd.sap.as+xml";

    final Workbench workbench = new Workbench();
    final Activator activator = new Activator(workbench);

    /** By the path of what is locked. */
    final Map<String, Lock> locks = new HashMap<>();

    /** Each call that changed something, as its method and path. */
    final List<String> changes = new CopyOnWriteArrayList<>();

    /** As below SAP_BASIS 7.51. */
    volatile boolean ignoresSessionType;

    /** May replace the answer to a call that has been carried out. */
    volatile Function<Call, Optional<Answer>> afterwards = _ -> Optional.empty();

    private final Map<String, LogOn> logOns = new HashMap<>();
    private final Map<String, Context> contexts = new HashMap<>();
    private int serial;

    record Lock(String handle, String user, Context context) {}

    private record LogOn(String token, String language) {}

    record Context(String id, String logOn, Set<String> savedPackages) {}

    private record Caller(String user, LogOn logOn, Context context) {}

    StandIn() throws IOException {
        Workbench.SORTS.keySet().stream()
                .filter(path -> !path.matches("fmodules|includes"))
                .forEach(collections::add);
    }

    /** Adds an empty top package, as an administrator would. */
    synchronized void addPackage(String name) {
        boolean isTransported = workbench.isTransported(name);
        Element root = Dom.parse(
                """
                <pak:package xmlns:pak="http://www.sap.com/adt/packages" xmlns:adtcore="http://www.sap.com/adt/core" \
                adtcore:name="%s" adtcore:type="DEVC/K" adtcore:description="Sandbox"><adtcore:packageRef adtcore:name="%1$s"/>\
                <pak:attributes pak:packageType="development" pak:recordChanges="%s"/><pak:superPackage/><pak:applicationComponent/>\
                <pak:transport><pak:softwareComponent pak:name="%s"/><pak:transportLayer pak:name="%s"/></pak:transport>\
                <pak:translation/><pak:useAccesses/><pak:packageInterfaces/><pak:subPackages/></pak:package>""".formatted(name, isTransported, isTransported ? "HOME" : "LOCAL", isTransported ? "ZTST" : ""));
        workbench.enter(workbench.draft("packages", Workbench.SORTS.get("packages"), null, root), root, COLLEAGUE);
    }

    synchronized Item item(String path) {
        return Objects.requireNonNull(workbench.items.get(path), path);
    }

    synchronized void lockAsColleague(String path) {
        locks.put(path, new Lock("theirs", COLLEAGUE, new Context("", "", Set.of())));
    }

    /** Changes a document as somebody at another screen would. */
    synchronized Item save(String user, String path, String from, String to) {
        Item item = workbench.around(path).orElseThrow();
        String document = path.substring(item.path.length());
        assertThat(item.latest(document)).contains(from);
        item.save(document, item.latest(document).replace(from, to), user);
        return item;
    }

    @Override
    Answer answer(Call call) {
        String credentials = call.header("Authorization").replaceFirst("^Basic ", "");
        if (!credentials.equals(BASIC)) {
            return super.answer(call);
        }
        return mischief.apply(call).orElseGet(() -> {
            Answer answer = answerInSession(call);
            return afterwards.apply(call).orElse(answer);
        });
    }

    private synchronized Answer answerInSession(Call call) {
        List<String> cookies = new ArrayList<>();
        String id = cookie(call, LOG_ON);
        if (!logOns.containsKey(id)) {
            id = "logon" + ++serial;
            String language = call.parameter("sap-language");
            logOns.put(id, new LogOn("token" + serial, language.isEmpty() ? "EN" : language));
            cookies.add(LOG_ON + "=" + id + "; path=/");
        }
        LogOn logOn = logOns.get(id);
        String type = ignoresSessionType ? "" : call.header("X-sap-adt-sessiontype");
        Context context = contexts.get(cookie(call, CONTEXT));
        if (call.path().endsWith("/icf/logoff")) {
            logOns.remove(id);
            List.copyOf(contexts.values()).stream()
                    .filter(any -> !logOns.containsKey(any.logOn()))
                    .forEach(this::end);
            return Answer.of("text/html", "Goodbye");
        }
        if (context == null) {
            context = new Context("context" + ++serial, id, new HashSet<>());
            if (type.equals("stateful")) {
                contexts.put(context.id(), context);
                cookies.add(CONTEXT + "=" + context.id() + "; path=/sap/bc/adt");
            }
        } else if (type.equals("stateless")) {
            end(context);
        }
        Answer answer;
        try {
            answer = call.method().equals("GET") || call.header("x-csrf-token").equals(logOn.token())
                    ? route(call, new Caller(USER, logOn, context))
                    : new Answer(403, "text/plain", "CSRF token validation failed", Map.of("x-csrf-token", "Required"));
        } catch (Refused refused) {
            answer = refused.answer();
        }
        if (!contexts.containsKey(context.id())) {
            end(context);
        }
        answer = cookies.isEmpty() ? answer : answer.with("Set-Cookie", String.join("\n", cookies));
        return call.header("x-csrf-token").equalsIgnoreCase("fetch")
                ? answer.with("x-csrf-token", logOn.token())
                : answer;
    }

    private void end(Context context) {
        contexts.remove(context.id());
        locks.values().removeIf(lock -> lock.context().id().equals(context.id()));
    }

    private Answer route(Call call, Caller caller) {
        String path = call.path();
        if (call.method().equals("GET")) {
            return read(call, caller);
        }
        if (path.equals("repository/nodestructure")) {
            listings.clear();
            workbench.items.values().stream()
                    .filter(item -> item.sort.is("FUGR/(FF|I)")
                            == call.parameter("parent_type").equals("FUGR/F"))
                    .forEach(item -> listings.computeIfAbsent(workbench.parentOf(item), _ -> new ArrayList<>())
                            .add(item.sort.type() + " " + item.name));
            return list(call);
        }
        if (path.equals("cts/transportchecks")) {
            return checkTransport(Dom.parse(call.body()));
        }
        if (!call.parameter("_action").isEmpty()) {
            return lock(call, caller);
        }
        Answer answer = switch (call.method() + " " + path) {
            case "POST activation" ->
                activator.activate(
                        Dom.parse(call.body()),
                        call.parameter("preauditRequested").equals("true"),
                        caller.user(),
                        this::requireUnlocked);
            case "POST deletion/delete" -> delete(call);
            default -> call.method().equals("POST") ? create(call, caller) : change(call, caller);
        };
        changes.add(call.method() + " " + path);
        return answer;
    }

    private Answer read(Call call, Caller caller) {
        if (call.path().equals("activation/inactiveobjects")) {
            return activator.inactive(caller.user());
        }
        String number = call.path().replace("cts/transportrequests/", "").toUpperCase(Locale.ROOT);
        if (Set.of(REQUEST, OTHER_REQUEST, TASK).contains(number)) {
            return Answer.of(
                    "application/xml",
                    "<tm:root xmlns:tm=\"http://www.sap.com/cts/adt/tm\" tm:object_type=\""
                            + (number.equals(TASK) ? "T" : "R") + "\"/>");
        }
        Item item = workbench.around(call.path()).orElse(null);
        if (item == null) {
            return get(call);
        }
        String document = call.path().substring(item.path.length());
        String content =
                workbench.show(item, document, call.parameter("version").equals("active"));
        Refused.unless(content != null, 404, "ResourceNotFound", "Resource does not exist.");
        String type = typeOf(item, document);
        Refused.unless(
                call.header("Accept").contains(type) || call.header("Accept").matches(".*(\\*/\\*|application/\\*).*"),
                406,
                "ResourceNotAcceptable",
                type);
        return Answer.of(type, content);
    }

    private Answer lock(Call call, Caller caller) {
        String action = call.parameter("_action");
        Item item = workbench
                .around(call.path())
                .filter(any -> any.path.equals(call.path()) || action.matches("LOCK_MSG|UNLOCK_ALL"))
                .orElse(null);
        Refused.unless(item != null, 404, "ResourceNotFound", "Resource does not exist.");
        Lock held = locks.get(call.path());
        if (action.startsWith("UNLOCK")) {
            if (held != null && held.context().id().equals(caller.context().id())) {
                locks.remove(call.path());
            }
            return Answer.of("text/plain", "");
        }
        if (held != null) {
            throw Refused.editedBy(held.user());
        }
        String handle = "%039X+".formatted(++serial);
        locks.put(call.path(), new Lock(handle, caller.user(), caller.context()));
        return abapXml(
                "<LOCK_HANDLE>%s</LOCK_HANDLE><CORRNR>%s</CORRNR><IS_LOCAL>%s</IS_LOCAL><MODIFICATION_SUPPORT>NoModification</MODIFICATION_SUPPORT>"
                        .formatted(handle, item.owner.request, workbench.isTransported(item.packageName) ? "" : "X"));
    }

    private Answer create(Call call, Caller caller) {
        Item owner = workbench.around(call.path()).orElse(null);
        Element root = Dom.parse(call.body());
        if (owner != null && owner.sort.is("CLAS/OC")) {
            requireLock(call, caller, owner);
            Refused.unless(
                    Dom.own(root, "includeType").equals("testclasses") && owner.latest("/includes/testclasses") == null,
                    400,
                    "ResourceAlreadyExists",
                    "No such include can be made.");
            owner.save("/includes/testclasses", "*\"* use this source file for your tests", caller.user());
            return Answer.of("text/plain", "");
        }
        String collection = owner == null ? call.path() : call.path().substring(owner.path.length() + 1);
        Sort sort = Workbench.SORTS.get(collection);
        Refused.unless(
                sort != null && !sort.is("TABL/DTT") && (owner != null || collections.contains(collection)),
                404,
                "ResourceNotFound",
                "Resource does not exist.");
        requireType(call, sort.mediaType());
        Item item = workbench.draft(call.path(), sort, owner, root);
        Refused.unless(
                item.language.equals(caller.logOn().language()),
                400,
                "InvalidData",
                "The description is missing in the log-on language.");
        record(item, call.parameter("corrNr"), call);
        workbench.enter(item, root, caller.user());
        caller.context().savedPackages().add(item.path);
        return new Answer(sort.is("CLAS/OC") ? 200 : 201, "text/plain", "", Map.of("Location", BASE + item.path));
    }

    private Answer change(Call call, Caller caller) {
        Item item = workbench
                .around(call.path())
                .orElseThrow(() -> new Refused(404, "ResourceNotFound", "Resource does not exist."));
        String document = call.path().substring(item.path.length());
        requireLock(call, caller, item);
        if (call.method().equals("DELETE")) {
            workbench.items.values().removeIf(any -> any == item || any.owner == item);
            locks.remove(item.path);
            return Answer.of("text/plain", "");
        }
        Refused.unless(
                item.latest(document) != null || (item.sort.is("CLAS/OC") && document.equals(Workbench.SOURCE)),
                500,
                "ResourceSaveFailure",
                "The include does not exist.");
        Refused.unless(
                item.language.equals(caller.logOn().language()),
                400,
                "InvalidData",
                "The log-on language is not the original one.");
        Refused.unless(
                !item.sort.is("DEVC/K") || caller.context().savedPackages().add(item.path),
                400,
                "ResourceAlreadyExists",
                "The package is already locked.");
        requireType(call, typeOf(item, document));
        Refused.unless(
                !item.sort.is("PROG/PX") || call.header("Accept").contains(typeOf(item, document)),
                400,
                "InvalidData",
                "Accept is missing.");
        String content;
        if (!document.isEmpty()) {
            content = workbench.source(item, call.body());
        } else if (item.sort.is("MSAG/N")) {
            content = workbench.messages(
                    item,
                    Dom.parse(call.body()),
                    (number, handle) -> holds(caller, item.path + "/messages/" + number, handle));
        } else {
            content = workbench.metadata(item, Dom.parse(call.body()));
        }
        item.save(document, content, caller.user());
        return Answer.of("text/plain", "");
    }

    private Answer delete(Call call) {
        requireType(call, "application/vnd.sap.adt.deletion.request.v1+xml");
        StringBuilder results = new StringBuilder();
        for (Element object : Dom.all(Dom.parse(call.body()), "object")) {
            String uri = Dom.core(object, "uri");
            Item item = workbench.items.get(uri.replace(BASE, ""));
            String why = "";
            try {
                Refused.unless(item != null, 200, "", "It does not exist.");
                Refused.unless(!locks.containsKey(item.path), 200, "", "It is locked.");
                Refused.unless(
                        !item.sort.is("DEVC/K")
                                || workbench.items.values().stream()
                                        .noneMatch(
                                                any -> workbench.parentOf(any).equals(item.name)),
                        200,
                        "",
                        "The package has objects.");
                record(item, Dom.text(object, "transportNumber"), call);
                workbench.items.values().removeIf(any -> any == item || any.owner == item);
            } catch (Refused refused) {
                why = String.valueOf(refused.getMessage());
            }
            results.append(
                    "<del:object del:isDeleted=\"%s\" adtcore:uri=\"%s\"><del:message><del:text>%s</del:text></del:message></del:object>"
                            .formatted(why.isEmpty(), uri, why));
        }
        return Answer.of(
                "application/vnd.sap.adt.deletion.response.v1+xml",
                "<del:deletionResult xmlns:del=\"http://www.sap.com/adt/deletion\" xmlns:adtcore=\"" + Dom.CORE + "\">"
                        + results + "</del:deletionResult>");
    }

    private Answer checkTransport(Element question) {
        Item item = workbench.items.get(Dom.text(question, "URI").replace(BASE, ""));
        String packageName = item == null ? Dom.text(question, "DEVCLASS") : item.packageName;
        if (workbench.packageNamed(packageName).isEmpty()) {
            return abapXml(
                    "<MESSAGES><CTS_MESSAGE><SEVERITY>E</SEVERITY><TEXT>The package does not exist.</TEXT><VARIABLES/></CTS_MESSAGE></MESSAGES>");
        }
        if (!workbench.isTransported(packageName)) {
            return abapXml("<KORRFLAG/><RECORDING/><REQUESTS/><LOCKS/>");
        }
        String header = "<REQ_HEADER><TRKORR>%s</TRKORR></REQ_HEADER>";
        return abapXml(
                item == null || item.request.isEmpty()
                        ? "<KORRFLAG>X</KORRFLAG><RECORDING>X</RECORDING><REQUESTS><CTS_REQUEST>"
                                + header.formatted(REQUEST) + "</CTS_REQUEST></REQUESTS>"
                        : "<KORRFLAG>X</KORRFLAG><RECORDING/><LOCKS><CTS_OBJECT_LOCK><LOCK_HOLDER>"
                                + header.formatted(item.request) + "</LOCK_HOLDER></CTS_OBJECT_LOCK></LOCKS>");
    }

    private void requireLock(Call call, Caller caller, Item item) {
        Refused.unless(
                !call.parameter("lockHandle").isEmpty(),
                400,
                "ParameterNotFound",
                "Parameter lockHandle could not be found.");
        Refused.unless(
                holds(caller, item.path, call.parameter("lockHandle")),
                423,
                "ResourceInvalidLockHandle",
                "The resource is not locked.");
        record(item, call.parameter("corrNr"), call);
    }

    private boolean holds(Caller caller, String path, String handle) {
        Lock lock = locks.get(path);
        return lock != null
                && lock.context().id().equals(caller.context().id())
                && lock.handle().equals(handle);
    }

    private void requireUnlocked(Item item) {
        if (locks.containsKey(item.path)) {
            throw Refused.editedBy(locks.get(item.path).user());
        }
    }

    private void record(Item item, String request, Call call) {
        if (!workbench.isTransported(item.packageName)) {
            Refused.unless(
                    !String.valueOf(call.uri().getRawQuery()).contains("corrNr=") && request.isEmpty(),
                    400,
                    "InvalidData",
                    "A local object takes no request.");
            return;
        }
        Refused.unless(!request.isBlank(), 400, "ParameterNotFound", "Parameter corrNr could not be found.");
        Refused.unless(
                Set.of(REQUEST, OTHER_REQUEST).contains(request),
                403,
                "ResourceNoAccess",
                "The request cannot be used.");
        Refused.unless(
                item.owner.request.isEmpty() || item.owner.request.equals(request),
                409,
                "ResourceLockConflict",
                "It is locked in request " + item.owner.request + ".");
        item.owner.request = request;
    }

    private static void requireType(Call call, String type) {
        String sent = call.header("Content-Type");
        Refused.unless(
                sent.startsWith(type) || (type.endsWith("+xml") && sent.equals("application/*")),
                415,
                "UnsupportedMediaType",
                type);
    }

    private static String typeOf(Item item, String document) {
        if (item.sort.is("PROG/PX")) {
            return "application/vnd.sap.adt.textelements." + document.replace("/source/", "") + ".v1";
        }
        return document.isEmpty() ? item.sort.mediaType() : "text/plain";
    }

    private static Answer abapXml(String data) {
        return Answer.of(
                ABAP_XML,
                "<asx:abap xmlns:asx=\"http://www.sap.com/abapxml\" version=\"1.0\"><asx:values><DATA>" + data
                        + "</DATA></asx:values></asx:abap>");
    }

    private static String cookie(Call call, String name) {
        Matcher value = Pattern.compile(name + "=(\\w+)").matcher(call.header("Cookie"));
        return value.find() ? value.group(1) : "";
    }
}
