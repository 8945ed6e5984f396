package dev.abapformats.site;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;

/** A system on the loopback address that has one program, and shows it to one user. */
final class SmallSystem implements AutoCloseable {
    static final String PASSWORD = "kept-in-secure-storage";
    static final String PROGRAM = "REPORT zhello.";

    private static final String CORE = " xmlns:adtcore='http://www.sap.com/adt/core' adtcore:masterLanguage='EN'";
    private static final Map<String, String> DOCUMENTS = Map.of(
            "discovery",
            "<app:service xmlns:app='http://www.w3.org/2007/app'/>",
            "packages/zdemo",
            "<pak:package xmlns:pak='http://www.sap.com/adt/packages'" + CORE
                    + " adtcore:name='ZDEMO' adtcore:type='DEVC/K' adtcore:description='Demo'/>",
            "programs/programs/zhello",
            "<program:abapProgram xmlns:program='http://www.sap.com/adt/programs/programs'" + CORE
                    + " adtcore:name='ZHELLO' adtcore:type='PROG/P' adtcore:description='Hello'"
                    + " program:programType='executableProgram'><adtcore:packageRef adtcore:name='ZDEMO'/>"
                    + "</program:abapProgram>",
            "programs/programs/zhello/source/main",
            PROGRAM);

    private final HttpServer server;

    SmallSystem() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/sap/bc/adt/", SmallSystem::answer);
        server.start();
    }

    String address() {
        return "adt+http://DEVELOPER@localhost:" + server.getAddress().getPort() + "/object/PROG/ZHELLO?client=100";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static void answer(HttpExchange exchange) throws IOException {
        String login = Base64.getEncoder().encodeToString(("DEVELOPER:" + PASSWORD).getBytes(StandardCharsets.UTF_8));
        String path = exchange.getRequestURI().getPath().substring("/sap/bc/adt/".length());
        String document = DOCUMENTS.get(path.toLowerCase(Locale.ROOT));
        if (!("Basic " + login).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            exchange.sendResponseHeaders(401, -1);
        } else if (document == null) {
            exchange.sendResponseHeaders(404, -1);
        } else {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(document.getBytes(StandardCharsets.UTF_8));
        }
        exchange.close();
    }
}
