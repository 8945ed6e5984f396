package dev.abapformats.engine.plugin;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.diagnostics.Spelling;
import dev.abapformats.api.format.FormatOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Checks the user's options against what formats declare. */
public final class Options {

    private Options() {}

    /** The options that a format declares, with their values checked. */
    public static Map<String, String> of(GuardedFormat format, Map<String, String> given) {
        Map<String, String> own = new TreeMap<>();
        for (FormatOption option : given.isEmpty() ? List.<FormatOption>of() : declaredBy(format)) {
            String value = given.get(option.key());
            if (value != null) {
                own.put(option.key(), checked(option, value));
            }
        }
        return own;
    }

    /** Fails on an option that none of the formats declares. */
    public static void requireKnown(Map<String, String> given, GuardedFormat... formats) {
        if (given.isEmpty()) {
            return;
        }
        Set<String> known = new TreeSet<>();
        for (GuardedFormat format : formats) {
            declaredBy(format).forEach(option -> known.add(option.key()));
        }
        for (String key : given.keySet()) {
            if (!known.contains(key)) {
                String available = known.isEmpty() ? "none" : String.join(", ", known);
                throw invalid("There is no option \"" + key + "\". Available options: " + available + "."
                        + Spelling.hint(key, known));
            }
        }
    }

    private static String checked(FormatOption option, String value) {
        for (String allowed : option.values()) {
            if (allowed.equalsIgnoreCase(value)) {
                return allowed;
            }
        }
        if (option.values().isEmpty()) {
            return value;
        }
        throw invalid("The option " + option.key() + " does not take \"" + value + "\". It takes: "
                + String.join(", ", option.values()) + ".");
    }

    private static List<FormatOption> declaredBy(GuardedFormat format) {
        return format.call(() -> List.copyOf(format.plugin().options()));
    }

    private static FormatException invalid(String message) {
        return new FormatException(Diagnostic.error(Codes.INVALID_OPTION, message));
    }
}
