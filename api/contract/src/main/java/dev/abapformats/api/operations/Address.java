package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Where a source is that is no file, spelled {@code SCHEME://...}. It holds no secret, so any message may show it.
 *
 * @param text the address as the user gave it
 */
public record Address(String text) {
    private static final String SEPARATOR = "://";

    /** One letter would be a drive. */
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]++://");

    /** A password may hold any character, so whatever stands between a colon and an at sign counts as one. */
    private static final Pattern SECRET = Pattern.compile(
            "://[^/:\\[\\s]*+:(?!\\d++(?:[/?][^@\\s]*+)?(?:\\s|$))[^@]*+@|://\\S*[?&;#][\\w-]*(?:pass|pwd|token|secret)[\\w-]*=",
            Pattern.CASE_INSENSITIVE);

    /**
     * Checks the text.
     *
     * @throws FormatException if it is no address, or holds a secret; the message does not repeat it
     */
    public Address {
        requireNoSecret(text);
        if (!isAddress(text)) {
            throw new FormatException(Diagnostic.error(Codes.NOT_FOUND, "An address starts with SCHEME://."));
        }
    }

    /** Whether a word is spelled as an address rather than as a path. */
    public static boolean isAddress(String word) {
        return SCHEME.matcher(word).lookingAt();
    }

    /** Whether a text has an address with a password or a token in it, so that it must be neither shown nor stored. */
    public static boolean holdsSecret(String text) {
        return text.contains(SEPARATOR) && SECRET.matcher(text).find();
    }

    /**
     * Refuses a text that {@linkplain #holdsSecret holds a secret}.
     *
     * @throws FormatException with a message that does not repeat it
     */
    public static void requireNoSecret(String text) {
        if (holdsSecret(text)) {
            throw new FormatException(Diagnostic.error(
                    Codes.INVALID_OPTION,
                    "An address must hold no password or token, since others can see a command line. Leave it out:"
                            + " it is asked for, or taken from the environment."));
        }
    }

    /** What stands in front of {@code ://}, in lower case. */
    public String scheme() {
        return text.substring(0, text.indexOf(SEPARATOR)).toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return text;
    }
}
