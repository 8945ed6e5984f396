package dev.abapformats.engine.diff;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.toolkit.abap.Syntax;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Blanks at the end of a line of ABAP or CDS mean nothing, and editors differ in whether they keep them. */
final class TrailingBlanks {
    private TrailingBlanks() {}

    static AbapObject strip(AbapObject object) {
        Map<String, String> sources = new HashMap<>(object.sources());
        sources.replaceAll(
                (role, text) -> strip(text, Syntax.ofType(object.key().type())));
        return object.withSources(sources);
    }

    static String strip(String text, Syntax syntax) {
        if (syntax == Syntax.OTHER || !(text.contains(" \n") || text.contains("\t\n"))) {
            return text;
        }
        return Stream.of(text.split("\n", -1)).map(TrailingBlanks::stripLine).collect(Collectors.joining("\n"));
    }

    /** Other kinds of white space stay, since ABAP takes them for characters. */
    private static String stripLine(String line) {
        int end = line.length();
        while (end > 0 && (line.charAt(end - 1) == ' ' || line.charAt(end - 1) == '\t')) {
            end--;
        }
        return line.substring(0, end);
    }
}
