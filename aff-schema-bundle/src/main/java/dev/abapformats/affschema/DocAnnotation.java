package dev.abapformats.affschema;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Decimal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One {@code $name value} line of ABAP Doc, in the interface {@code owner}. */
record DocAnnotation(String name, String value, String owner, SourceLine place) {
    static final Set<String> NAMES = Set.of(
            "required",
            "showAlways",
            "default",
            "values",
            "enumValue",
            "minimum",
            "maximum",
            "exclusiveMinimum",
            "exclusiveMaximum",
            "multipleOf",
            "minLength",
            "maxLength",
            "pattern");

    private static final Pattern LINK = Pattern.compile("\\{\\s*@link\\s+([\\w/.:]+)\\s*}");
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?");

    boolean isLink() {
        return value.startsWith("{");
    }

    /** The interface, the constant and perhaps its component, in lower case. */
    List<String> link() {
        Matcher link = LINK.matcher(value);
        if (!link.lookingAt()) {
            throw invalid("a link such as {@link zif_aff_types_v1.data:co_option}");
        }
        String target = link.group(1).toLowerCase(Locale.ROOT);
        if (target.startsWith("data:") || target.startsWith(".data:")) {
            target = owner + "." + target.substring(target.indexOf(':') + 1);
        }
        return List.of(target.replace("data:", "").split("\\.", -1));
    }

    String quoted() {
        int end = value.lastIndexOf('\'');
        if (!value.startsWith("'") || end == 0) {
            throw invalid("a value in single quotes");
        }
        return value.substring(1, end);
    }

    Decimal number() {
        return numberOf(value);
    }

    Decimal numberOf(String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw invalid("a number");
        }
        return new Decimal(new BigDecimal(text));
    }

    FormatException invalid(String expected) {
        return place.fault(
                SourceLine.INVALID_ANNOTATION, "$" + name + " needs " + expected + ", but has \"" + value + "\".");
    }
}
