package dev.abapformats.adt.http;

import dev.abapformats.adt.files.Names;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Environment;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the usual proxy variables. No name is looked up here. */
final class Proxies {
    private static final Pattern LOOPBACK = Pattern.compile(
            "(.*\\.)?localhost\\.?|127(\\.\\d+){3}|\\[[0:]+:(0*1|ffff:(127(\\.\\d+){3}|7f\\w\\w:\\w+))]");
    private static final Pattern PROXY =
            Pattern.compile("(?i)(?:http://)?(?:(.*)@)?(\\[[^]]+]|[^:/@]+)(?::(\\d{1,5}))?/?");
    private static final int HTTP_PORT = 80;
    private static final int HTTPS_PORT = 443;
    private static final int HIGHEST_PORT = 65_535;

    /** A proxy, and how to log on to it. */
    record Proxy(String host, int port, Optional<Credentials> credentials) {}

    private Proxies() {}

    /** The proxy for a system, if it is to have one. */
    static Optional<Proxy> of(URI origin, Environment environment) {
        String host = origin.getHost().toLowerCase(Locale.ROOT);
        int port =
                origin.getPort() >= 0 ? origin.getPort() : origin.getScheme().equals("https") ? HTTPS_PORT : HTTP_PORT;
        String exceptions =
                firstSet(environment, "no_proxy").map(environment::variable).orElse("");
        if (LOOPBACK.matcher(host).matches()
                || Stream.of(exceptions.split("[,\\s]+")).anyMatch(exception -> covers(exception, host, port))) {
            return Optional.empty();
        }
        return firstSet(environment, origin.getScheme() + "_proxy", "all_proxy")
                .map(name -> parse(name, environment.variable(name).strip()));
    }

    private static Optional<String> firstSet(Environment environment, String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(name, name.toUpperCase(Locale.ROOT)))
                .filter(name -> !environment.variable(name).isBlank())
                .findFirst();
    }

    private static boolean covers(String exception, String host, int port) {
        String domain =
                exception.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", "").replaceFirst(":" + port + "$", "");
        return exception.equals("*") || host.equals(domain) || (!domain.isEmpty() && host.endsWith("." + domain));
    }

    private static Proxy parse(String variable, String value) {
        Matcher parts = PROXY.matcher(value);
        boolean isHttp =
                parts.matches() && (parts.group(1) == null || !parts.group(1).contains("://"));
        int port = isHttp && parts.group(3) != null ? Integer.parseInt(parts.group(3)) : HTTP_PORT;
        if (!isHttp || port > HIGHEST_PORT) {
            throw new FormatException(Diagnostic.error(
                    Codes.INVALID_OPTION,
                    variable + " should look like http://HOST:PORT. No other kind of proxy can be used."));
        }
        return new Proxy(
                parts.group(2),
                port,
                Optional.ofNullable(parts.group(1))
                        .map(account -> (account.contains(":") ? account : account + ":").split(":", 2))
                        .map(account -> Credentials.basic(Names.unescape(account[0]), Names.unescape(account[1]))));
    }
}
