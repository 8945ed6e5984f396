package dev.abapformats.itests.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An SAP system on the loopback address whose package ZBENCH has generated objects, and whose every answer is late. */
public final class SlowSystem implements AutoCloseable {
    /** The only one that it takes. */
    public static final String PASSWORD = "open-sesame";

    private static final String BASE = "/sap/bc/adt/";
    private static final String LOG_ON =
            "Basic " + Base64.getEncoder().encodeToString(("ALICE:" + PASSWORD).getBytes(UTF_8));

    static {
        // Without it, TCP adds 40 ms of its own to each answer.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final Map<String, String> documents = new HashMap<>();
    private final StringBuilder listing = new StringBuilder();
    private final long delayMillis;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Starts with classes, interfaces, CDS views and message classes in equal parts. They take 4, 2, 2 and 1 requests. */
    public SlowSystem(int objects, long delayMillis) throws IOException {
        this.delayMillis = delayMillis;
        add("packages", "DEVC/K", "ZBENCH", "", Map.of());
        listing.setLength(0);
        for (int i = 0; i < objects; i++) {
            addObject(i);
        }
        documents.put("discovery", "<service/>");
        documents.put(
                "repository/nodestructure",
                "<abap><values><DATA><TREE_CONTENT>" + listing + "</TREE_CONTENT></DATA></values></abap>");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.setExecutor(threads);
        server.createContext(BASE, this::serve);
        server.start();
    }

    public String address() {
        return "adt+http://ALICE@127.0.0.1:" + server.getAddress().getPort() + "/package/ZBENCH?client=100";
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void addObject(int number) {
        String name = "ZBENCH_" + number;
        switch (number % 4) {
            case 0 -> {
                add(
                        "oo/classes",
                        "CLAS/OC",
                        name,
                        "<include includeType=\"main\"/><include includeType=\"implementations\"/>",
                        Map.of(
                                "/source/main",
                                "CLASS " + name + " DEFINITION PUBLIC.\nENDCLASS.\nCLASS " + name
                                        + " IMPLEMENTATION.\nENDCLASS.",
                                "/includes/implementations",
                                "* A line of a local class.\n".repeat(200)));
                documents.put("textelements/classes/zbench_" + number + "/source/symbols", "@MaxLength:20\n001=Hello");
            }
            case 1 ->
                add(
                        "oo/interfaces",
                        "INTF/OI",
                        name,
                        "",
                        Map.of("/source/main", "INTERFACE " + name + " PUBLIC.\nENDINTERFACE."));
            case 2 ->
                add(
                        "ddic/ddl/sources",
                        "DDLS/DF",
                        name,
                        "",
                        Map.of("/source/main", "define view entity " + name + " as select from t000 { key mandt }"));
            default -> add("messageclass", "MSAG/N", name, "<messages msgno=\"001\" msgtext=\"Hello\"/>", Map.of());
        }
    }

    private void add(String collection, String type, String name, String content, Map<String, String> sources) {
        String path = collection + "/" + name.toLowerCase(Locale.ROOT);
        documents.put(
                path,
                "<object name=\"" + name + "\" description=\"Generated\" masterLanguage=\"EN\">" + content
                        + "</object>");
        sources.forEach((suffix, text) -> documents.put(path + suffix, text));
        listing.append(
                "<SEU_ADT_REPOSITORY_OBJ_NODE><OBJECT_TYPE>%s</OBJECT_TYPE><OBJECT_NAME>%s</OBJECT_NAME></SEU_ADT_REPOSITORY_OBJ_NODE>"
                        .formatted(type, name));
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getRequestBody().readAllBytes();
            Thread.sleep(delayMillis);
            String document = documents.get(exchange.getRequestURI().getPath().substring(BASE.length()));
            if (!LOG_ON.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                exchange.sendResponseHeaders(401, -1);
            } else if (document == null) {
                exchange.sendResponseHeaders(404, -1);
            } else {
                byte[] body = document.getBytes(UTF_8);
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
