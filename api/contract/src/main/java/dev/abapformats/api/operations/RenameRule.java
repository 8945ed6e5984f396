package dev.abapformats.api.operations;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Says what a name becomes, such as {@code ZCL_LIB*=/ACME/CL_LIB*}.
 *
 * @param type the one object type that it is for, or {@link #FUNCTION}; empty for all
 * @param from a name in upper case, in which each {@code *} stands for any text
 * @param to the new name, in which each {@code *} stands for the text of the same one in {@code from}
 * @param isOutside whether it is also for names that the repository uses and does not define
 */
public record RenameRule(String type, String from, String to, boolean isOutside) {
    /** The type by which a rule is limited to function modules. */
    public static final String FUNCTION = "FUNC";

    private static final Pattern NOTATION =
            Pattern.compile("(OUTSIDE:)?(?:([^:=\\s]+):)?([^:=\\s]+)\\s*=\\s*([^:=\\s]+)");

    /** Refuses a rule whose two sides have different numbers of wildcards, or whose type cannot be one. */
    public RenameRule {
        if (from.split("\\*", -1).length != to.split("\\*", -1).length) {
            throw invalid("The rule " + from + "=" + to + " needs as many * on the right as on the left.");
        }
        if (!type.matches("(?:\\w{4})?")) {
            throw invalid("\"" + type + "\" in a rule is no object type. A type has four characters, such as CLAS.");
        }
    }

    /**
     * The rule that a text of the form {@code [outside:][TYPE:]OLD=NEW} spells, in any case.
     *
     * @throws FormatException if it has another form
     */
    public static RenameRule parse(String text) {
        Matcher parts = NOTATION.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw invalid(
                    "\"" + text + "\" is no rule. A rule is OLD=NEW or TYPE:OLD=NEW, such as 'ZLIB*=/ACME/LIB*'.");
        }
        return new RenameRule(
                parts.group(2) == null ? "" : parts.group(2), parts.group(3), parts.group(4), parts.group(1) != null);
    }

    /** Whether it applies to a name that lives elsewhere: it says so, or it spells the name out. */
    public boolean reachesOutside() {
        return isOutside || from.indexOf('*') < 0;
    }

    /** The new name, if the rule matches. An earlier wildcard takes as little as it can. */
    public Optional<String> apply(String name) {
        String[] wanted = from.split("\\*", -1);
        String[] given = to.split("\\*", -1);
        if (wanted.length == 1 || !name.startsWith(wanted[0])) {
            return name.equals(from) ? Optional.of(to) : Optional.empty();
        }
        StringBuilder result = new StringBuilder(given[0]);
        int at = wanted[0].length();
        for (int i = 1; i < wanted.length; i++) {
            int next = i < wanted.length - 1 ? name.indexOf(wanted[i], at) : name.length() - wanted[i].length();
            if (next < at || !name.startsWith(wanted[i], next)) {
                return Optional.empty();
            }
            result.append(name, at, next).append(given[i]);
            at = next + wanted[i].length();
        }
        return Optional.of(result.toString());
    }

    /** The rule as {@link #parse} takes it. */
    @Override
    public String toString() {
        return (isOutside ? "outside:" : "") + (type.isEmpty() ? "" : type + ":") + from + "=" + to;
    }

    private static FormatException invalid(String message) {
        return new FormatException(Diagnostic.error(Codes.INVALID_OPTION, message));
    }
}
