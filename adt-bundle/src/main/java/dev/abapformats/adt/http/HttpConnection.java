package dev.abapformats.adt.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.adt.connection.AdtConnection;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Environment;
import java.io.IOException;
import java.net.ConnectException;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/** A connection through the JDK's HTTP client. It talks to one origin only. */
public final class HttpConnection implements AdtConnection, AutoCloseable {
    private static final Duration LONGEST_CONNECT = Duration.ofSeconds(20);
    private static final int FIRST_ERROR = 300;
    private static final int PROXY_LOG_ON = 407;

    private final SystemAddress address;
    private final HttpClient.Builder settings;
    private final CookieManager cookies = new CookieManager(null, HttpConnection::keep);
    private final HttpClient client;
    private final Optional<Proxies.Proxy> proxy;
    private final Credentials credentials;

    private HttpConnection(
            SystemAddress address,
            HttpClient.Builder settings,
            Optional<Proxies.Proxy> proxy,
            Credentials credentials) {
        this.address = address;
        this.settings = settings;
        this.client = settings.cookieHandler(cookies).build();
        this.proxy = proxy;
        this.credentials = credentials;
    }

    /** Prepares a connection, and asks for the password if need be. */
    public static HttpConnection to(SystemAddress address, Optional<String> password, Environment environment) {
        Optional<Proxies.Proxy> proxy = Proxies.of(address.origin(), environment);
        HttpClient.Builder client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(LONGEST_CONNECT)
                .proxy(proxy.map(via -> ProxySelector.of(new InetSocketAddress(via.host(), via.port())))
                        .orElse(HttpClient.Builder.NO_PROXY));
        String certificates = environment.variable(Trust.VARIABLE);
        if (!certificates.isEmpty()) {
            client.sslContext(Trust.including(certificates, environment.directory()));
        }
        return new HttpConnection(address, client, proxy, Credentials.of(address, password, environment));
    }

    /** A connection with the same log-on, whose session is another. */
    public HttpConnection withOwnCookies() {
        return new HttpConnection(address, settings, proxy, credentials);
    }

    /** Lets the next request start a new session. */
    public void forgetCookies() {
        cookies.getCookieStore().removeAll();
    }

    @Override
    public Response send(Request request) throws IOException, InterruptedException {
        HttpResponse<Bytes> response = await(client.sendAsync(toHttp(request), head -> new LimitedBody()));
        if (response.statusCode() == PROXY_LOG_ON) {
            throw refused(
                    "The proxy asks for a log-on. Put USER:PASSWORD@ into the proxy variable; for adt+https, also put"
                            + " -Djdk.http.auth.tunneling.disabledSchemes= into JAVA_OPTS.");
        }

        Map<String, String> headers = new HashMap<>();
        response.headers().map().forEach((name, values) -> headers.put(name, String.join(", ", values)));
        Bytes body = response.body();
        return new Response(
                response.statusCode(),
                headers,
                response.statusCode() < FIRST_ERROR ? body : Bytes.utf8(credentials.hideIn(body.decode(UTF_8))));
    }

    /** Ends the connections and threads, which in a process that stays would outlive the command. */
    @Override
    public void close() {
        client.shutdownNow();
    }

    private HttpRequest toHttp(Request request) {
        StringBuilder url = new StringBuilder(address.origin() + request.path());
        url.append(request.path().contains("?") ? '&' : '?').append("saml2=disabled");
        if (!address.client().isEmpty()) {
            url.append("&sap-client=").append(address.client());
        }
        if (!address.language().isEmpty() && !request.path().contains("sap-language=")) {
            url.append("&sap-language=").append(address.language());
        }
        HttpRequest.Builder http =
                HttpRequest.newBuilder(URI.create(url.toString())).header("Authorization", credentials.header());
        if (request.body().size() > 0 || !request.method().equals("GET")) {
            http.method(
                    request.method(),
                    HttpRequest.BodyPublishers.ofByteArray(request.body().toArray()));
        }
        request.headers().forEach(http::header);
        proxy.flatMap(Proxies.Proxy::credentials)
                .ifPresent(account -> http.header("Proxy-Authorization", account.header()));

        return http.build();
    }

    /**
     * Every cookie comes from the one origin and goes back to it, so its domain and whether it asks for TLS do not
     * matter. Java takes one with Max-Age for RFC 2965's, and would send it back in quotes.
     */
    private static boolean keep(URI origin, HttpCookie cookie) {
        cookie.setSecure(false);
        cookie.setVersion(0);
        return true;
    }

    /** The client's own time-out ends with the headers, and a body may stall too. */
    private HttpResponse<Bytes> await(CompletableFuture<HttpResponse<Bytes>> pending)
            throws IOException, InterruptedException {
        try {
            return pending.get(address.timeout().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw refused(place() + " gave no answer within "
                    + address.timeout().toSeconds() + " s. Allow more with timeout=SECONDS in the address.");
        } catch (ExecutionException e) {
            throw explained(e);
        } finally {
            pending.cancel(true);
        }
    }

    private IOException explained(ExecutionException failure) {
        Throwable root = failure;
        boolean neverConnected = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            root = cause;
            neverConnected |= cause instanceof ConnectException;
            if (cause instanceof FormatException tooLarge) {
                throw tooLarge;
            }
            if (cause instanceof CertificateException) {
                throw refused("The certificate of " + place()
                        + " is not trusted, or is for another host. If your company issued it, set " + Trust.VARIABLE
                        + " to a PEM file with the issuer's certificate. Java says: " + cause.getMessage());
            }
            if (cause instanceof HttpConnectTimeoutException) {
                throw refused("No connection to " + place() + " within " + LONGEST_CONNECT.toSeconds()
                        + " s. Check host and port"
                        + (address.isEncrypted() ? ", and that it is the port for HTTPS." : "."));
            }
            if (cause instanceof UnresolvedAddressException) {
                throw refused("No host is known as " + place() + ". Check the name, and the VPN if it needs one.");
            }
        }
        String hint = root instanceof SSLException ? " Is this the system's HTTPS port?" : "";
        return new IOException(
                neverConnected
                        ? "No connection to " + place() + ". Check host and port."
                        : "The connection to " + place() + " broke: "
                                + credentials.hideIn(String.valueOf(root.getMessage())) + "." + hint,
                failure);
    }

    private String place() {
        return address.origin().getAuthority()
                + proxy.map(via -> " through the proxy " + via.host() + ":" + via.port())
                        .orElse("");
    }

    private static FormatException refused(String message) {
        return new FormatException(Diagnostic.error(Codes.UNREADABLE, message));
    }
}
