package dev.abapformats.adt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A server on the loopback address that keeps ADT's rules: log-on, cookies, CSRF tokens, media types and listings. */
class TestSystem implements AutoCloseable {
    static final String USER = "ALICE";
    static final String PASSWORD = "s3cr:et/@pw";
    static final String TOKEN = "bearer-4711.secret";
    static final String BASIC = Base64.getEncoder().encodeToString((USER + ":" + PASSWORD).getBytes(UTF_8));
    static final String BASE = "/sap/bc/adt/";
    private static final String COOKIE = "SAP_SESSIONID_TST_100=session";
    private static final Pattern NODE_KEY = Pattern.compile("<TV_NODEKEY>(\\d+)<");

    static {
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    /** A document, by its path below the base. One in another language has that as a suffix: {@code ...#DE}. */
    final Map<String, Answer> documents = new ConcurrentHashMap<>();

    /** The entries below a package or function group, each as its type and name. */
    final Map<String, List<String>> listings = new ConcurrentHashMap<>();

    final Set<String> collections = ConcurrentHashMap.newKeySet();
    final List<Call> calls = new CopyOnWriteArrayList<>();
    final AtomicInteger mostAtOnce = new AtomicInteger();
    volatile boolean listsByType;
    volatile String csrfToken = "first";

    /** May answer a call in place of the system, once that has checked the log-on. */
    volatile Function<Call, Optional<Answer>> mischief = call -> Optional.empty();

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger atOnce = new AtomicInteger();

    record Call(String method, URI uri, String path, Map<String, String> headers, String body) {
        String header(String name) {
            return headers.getOrDefault(name, "");
        }

        String parameter(String name) {
            return Stream.of(Objects.requireNonNullElse(uri.getRawQuery(), "").split("&"))
                    .filter(pair -> pair.startsWith(name + "="))
                    .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                    .findFirst()
                    .orElse("");
        }
    }

    record Answer(int status, String type, String body, Map<String, String> headers) {
        static final Answer HANG_UP = new Answer(0, "", "", Map.of());

        static Answer of(String type, String body) {
            return new Answer(200, type, body, Map.of());
        }

        static Answer error(int status, String message) {
            return new Answer(status, "application/xml", """
                    <exc:exception xmlns:exc="http://www.sap.com/abapxml/types/communicationframework">\
                    <namespace id="com.sap.adt"/><type id="Exception"/><message lang="EN">%s</message><properties/></exc:exception>
                    """.formatted(message), Map.of());
        }

        Answer with(String header, String value) {
            Map<String, String> more = new HashMap<>(headers);
            more.put(header, value);
            return new Answer(status, type, body, more);
        }
    }

    TestSystem() throws IOException {
        this(HttpServer.create());
    }

    TestSystem(HttpServer server) throws IOException {
        this.server = server;
        server.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    String authority() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    String address(String what) {
        return (server instanceof HttpsServer ? "adt+https://" : "adt+http://") + USER + "@" + authority() + "/" + what
                + "?client=100";
    }

    /** Answers the calls for a path so, some number of times. */
    void fail(String path, int times, Answer answer) {
        AtomicInteger left = new AtomicInteger(times);
        mischief =
                call -> call.path().equals(path) && left.getAndDecrement() > 0 ? Optional.of(answer) : Optional.empty();
    }

    void edit(String path, String from, String to) {
        Answer old = Objects.requireNonNull(documents.get(path));
        assertThat(old.body()).contains(from);
        documents.put(path, Answer.of(old.type(), old.body().replace(from, to)));
    }

    void unlist(String parent, String entry) {
        assertThat(listings.getOrDefault(parent, List.of()).remove(entry)).isTrue();
    }

    List<String> paths() {
        return calls.stream().map(Call::path).toList();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name, String.join(", ", values)));
            URI uri = exchange.getRequestURI();
            Call call = new Call(
                    exchange.getRequestMethod(),
                    uri,
                    uri.getRawPath().replace(BASE, "").toLowerCase(Locale.ROOT),
                    headers,
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            calls.add(call);
            mostAtOnce.accumulateAndGet(atOnce.incrementAndGet(), Math::max);
            Answer answer = answer(call);
            atOnce.decrementAndGet();
            if (!answer.equals(Answer.HANG_UP)) {
                byte[] body = answer.body().getBytes(UTF_8);
                exchange.getResponseHeaders().set("Content-Type", answer.type());
                answer.headers()
                        .forEach((name, values) -> exchange.getResponseHeaders()
                                .put(name, values.lines().toList()));
                exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    Answer answer(Call call) {
        if (!Set.of("Basic " + BASIC, "Bearer " + TOKEN).contains(call.header("Authorization"))) {
            return new Answer(
                    401, "text/html", "<html>Logon failed</html>", Map.of("WWW-Authenticate", "Basic realm=\"TST\""));
        }
        Answer answer = mischief.apply(call).orElseGet(() -> call.method().equals("GET") ? get(call) : post(call));
        return call.header("x-csrf-token").equalsIgnoreCase("fetch")
                ? answer.with("x-csrf-token", csrfToken).with("Set-Cookie", COOKIE + "; path=/; HttpOnly")
                : answer;
    }

    Answer get(Call call) {
        if (call.path().equals("discovery")) {
            return Answer.of(
                    "application/atomsvc+xml",
                    collections.stream()
                            .map(href -> "<app:collection href=\"" + BASE + href + "\"><atom:title>" + href
                                    + "</atom:title></app:collection>")
                            .collect(Collectors.joining(
                                    "",
                                    "<app:service xmlns:app=\"http://www.w3.org/2007/app\" xmlns:atom=\"http://www.w3.org/2005/Atom\"><app:workspace><atom:title>All</atom:title>",
                                    "</app:workspace></app:service>")));
        }
        if (call.path().equals("compatibility/graph")) {
            return Answer.of("application/xml", "<graph/>");
        }
        Answer found =
                documents.getOrDefault(call.path() + "#" + call.parameter("sap-language"), documents.get(call.path()));
        if (found == null) {
            return Answer.error(404, "Resource does not exist.");
        }
        String accept = call.header("Accept");
        return accept.contains(found.type()) || accept.contains("*/*")
                ? found
                : Answer.error(406, "Accepted: " + found.type());
    }

    private Answer post(Call call) {
        if (!call.header("x-csrf-token").equals(csrfToken)
                || !call.header("Cookie").contains(COOKIE)) {
            return new Answer(403, "text/plain", "CSRF token validation failed", Map.of("x-csrf-token", "Required"));
        }
        if (!call.path().equals("repository/nodestructure")) {
            return Answer.error(405, "This system takes no changes.");
        }
        return list(call);
    }

    Answer list(Call call) {
        List<String> entries = listings.get(call.parameter("parent_name"));
        if (entries == null) {
            return Answer.of("application/vnd.sap.as+xml", "");
        }
        List<String> types =
                entries.stream().map(entry -> entry.split(" ", 2)[0]).distinct().toList();
        Matcher key = NODE_KEY.matcher(call.body());
        int node = key.find() ? Integer.parseInt(key.group(1)) : 0;
        StringBuilder xml = new StringBuilder(
                "<asx:abap xmlns:asx=\"http://www.sap.com/abapxml\" version=\"1.0\"><asx:values><DATA><TREE_CONTENT>");
        for (String entry : entries) {
            String[] words = entry.split(" ", 2);
            if (node == 0 ? !listsByType : types.indexOf(words[0]) == node - 1) {
                xml.append(
                        "<SEU_ADT_REPOSITORY_OBJ_NODE><OBJECT_TYPE>%s</OBJECT_TYPE><OBJECT_NAME>%s</OBJECT_NAME><TECH_NAME>%2$s</TECH_NAME><NODE_ID/></SEU_ADT_REPOSITORY_OBJ_NODE>"
                                .formatted(words[0], words[1]));
            }
        }
        xml.append("</TREE_CONTENT><OBJECT_TYPES>");
        for (String type : types) {
            xml.append(
                    "<SEU_ADT_OBJECT_TYPE_INFO><OBJECT_TYPE>%s</OBJECT_TYPE><NODE_ID>%06d</NODE_ID></SEU_ADT_OBJECT_TYPE_INFO>"
                            .formatted(type, types.indexOf(type) + 1));
        }
        return Answer.of("application/vnd.sap.as+xml", xml + "</OBJECT_TYPES></DATA></asx:values></asx:abap>");
    }
}
