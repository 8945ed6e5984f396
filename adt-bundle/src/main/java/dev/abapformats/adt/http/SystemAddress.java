package dev.abapformats.adt.http;

import dev.abapformats.adt.files.Names;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.operations.Address;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of an address. Messages about a faulty one repeat no value of it, which might be a misplaced secret.
 *
 * @param origin scheme, host and port, as HTTP spells them
 * @param user who logs on; may be empty with a token
 * @param path what is asked for, without the first slash
 * @param client the client, or empty for the system's default
 * @param language the log-on language, or empty for the user's default
 * @param requests how many requests may run at once
 * @param timeout how long one answer may take
 */
public record SystemAddress(
        URI origin, String user, String path, String client, String language, int requests, Duration timeout) {
    public static final Set<String> SCHEMES = Set.of("adt+https", "adt+http");
    public static final String REQUESTS = "requests";
    public static final int USUAL_REQUESTS = 8;
    public static final int MOST_REQUESTS = 32;

    private static final Pattern PARTS =
            Pattern.compile("(?i)adt\\+(https?)://(?:([^/?#]*)@)?([^/?#@]+)/?([^?#]*)(?:\\?([^#]*))?");
    private static final List<String> PARAMETERS = List.of("client", "language", REQUESTS, "timeout");
    private static final int USUAL_SECONDS = 120;
    private static final int MOST_SECONDS = 3600;
    private static final int HIGHEST_PORT = 65_535;

    /** Parses an address. The option {@link #REQUESTS} stands in for the parameter of that name. */
    public static SystemAddress parse(Address address, Map<String, String> options) {
        Matcher parts = PARTS.matcher(address.text());
        if (!parts.matches()) {
            throw malformed();
        }
        Map<String, String> query = parameters(Objects.requireNonNullElse(parts.group(5), ""));
        String client = query.getOrDefault("client", "");
        String language = query.getOrDefault("language", "");
        if (!client.matches("(\\d{3})?")) {
            throw invalid("A client has three digits, such as client=100.");
        }
        if (!language.matches("([0-9A-Za-z]{2})?")) {
            throw invalid("A language has two characters, such as language=DE.");
        }
        String user = Names.unescape(Objects.requireNonNullElse(parts.group(2), ""));
        if (user.contains(":")) {
            throw invalid("A user's name has no colon, and an address must hold no password.");
        }
        query.computeIfAbsent(REQUESTS, options::get);
        return new SystemAddress(
                origin(parts.group(1), parts.group(3)),
                user,
                parts.group(4),
                client,
                language.toUpperCase(Locale.ROOT),
                number(query, REQUESTS, USUAL_REQUESTS, MOST_REQUESTS),
                Duration.ofSeconds(number(query, "timeout", USUAL_SECONDS, MOST_SECONDS)));
    }

    public boolean isEncrypted() {
        return origin.getScheme().equals("https");
    }

    private static URI origin(String scheme, String authority) {
        try {
            URI origin = new URI(scheme.toLowerCase(Locale.ROOT) + "://" + authority);
            if (origin.getHost() == null || origin.getPort() > HIGHEST_PORT) {
                throw malformed();
            }
            return origin;
        } catch (URISyntaxException e) {
            throw malformed();
        }
    }

    /** The {@code sap-} of a URL that was copied from a browser does no harm. */
    private static Map<String, String> parameters(String query) {
        Map<String, String> values = new HashMap<>();
        for (String pair : query.isEmpty() ? new String[0] : query.split("&")) {
            String[] words = pair.split("=", 2);
            String name = words[0].toLowerCase(Locale.ROOT).replaceFirst("^sap-", "");
            if (!PARAMETERS.contains(name) || words.length < 2) {
                throw invalid("An address takes only the parameters " + String.join("=, ", PARAMETERS) + "=."
                        + Spelling.hint(name, PARAMETERS));
            }
            values.put(name, words[1]);
        }
        return values;
    }

    private static int number(Map<String, String> query, String name, int usual, int most) {
        String text = query.getOrDefault(name, Integer.toString(usual));
        int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (number < 1 || number > most) {
            throw invalid("The value of " + name + " is a number from 1 to " + most + ".");
        }
        return number;
    }

    private static FormatException malformed() {
        return invalid("The address should look like adt+https://USER@HOST:PORT/package/NAME?client=100.");
    }

    private static FormatException invalid(String message) {
        return new FormatException(Diagnostic.error(Codes.INVALID_OPTION, message));
    }
}
