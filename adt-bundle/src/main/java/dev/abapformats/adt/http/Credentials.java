package dev.abapformats.adt.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Environment;
import java.util.Base64;
import java.util.Optional;

/** A password or a bearer token. No record, which would print it. */
final class Credentials {
    private static final String PASSWORD = "ABAP_FORMATS_ADT_PASSWORD";
    private static final String TOKEN = "ABAP_FORMATS_ADT_TOKEN";

    private final String scheme;
    private final String encoded;
    private final String secret;

    private Credentials(String scheme, String encoded, String secret) {
        this.scheme = scheme;
        this.encoded = encoded;
        this.secret = secret;
    }

    /** A user with a password at hand goes before a token, and a token before asking. */
    static Credentials of(SystemAddress address, Optional<String> given, Environment environment) {
        String password = given.orElseGet(() -> environment.variable(PASSWORD));
        String token = environment.variable(TOKEN).strip();
        if (!token.isEmpty() && (address.user().isEmpty() || password.isEmpty())) {
            if (!token.matches("\\p{Graph}+")) {
                throw missing(TOKEN + " holds blanks or characters that no token has. Set it to the token alone.");
            }
            return new Credentials("Bearer", token, token);
        }
        if (address.user().isEmpty()) {
            throw missing("The address names no user. Write USER@ in front of the host, or set " + TOKEN + ".");
        }
        return basic(address.user(), password.isEmpty() ? ask(address, environment) : password);
    }

    static Credentials basic(String user, String password) {
        return new Credentials(
                "Basic", Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)), password);
    }

    /** The value of the header that logs on. */
    String header() {
        return scheme + " " + encoded;
    }

    /** An error page may repeat the request, and its words end up in messages. */
    String hideIn(String text) {
        return secret.isEmpty() ? text : text.replace(encoded, "***").replace(secret, "***");
    }

    private static String ask(SystemAddress address, Environment environment) {
        String typed = environment.askSecret("Password of " + address.user() + " at "
                + address.origin().getAuthority() + (address.isEncrypted() ? ": " : " (sent unencrypted): "));
        if (typed.isEmpty()) {
            throw missing("There is no password for " + address.user() + ". Set " + PASSWORD
                    + ", or run the command at a terminal and type it.");
        }
        return typed;
    }

    private static FormatException missing(String message) {
        return new FormatException(Diagnostic.error(Codes.INVALID_OPTION, message));
    }
}
