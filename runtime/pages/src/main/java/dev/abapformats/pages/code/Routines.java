package dev.abapformats.pages.code;

import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The methods, subroutines and modules of an ABAP source, by line. */
public final class Routines {
    private static final Map<String, String> NOUNS =
            Map.of("METHOD", "method", "FORM", "subroutine", "MODULE", "module");

    private final NavigableMap<Integer, Routine> byFirstLine = new TreeMap<>();

    public record Routine(String noun, String name, int lastLine) {}

    public Routines(String source) {
        AbapScanner scanner = new AbapScanner(source);
        Statement open = null;
        for (Statement next = scanner.next(); next != null; next = scanner.next()) {
            if (NOUNS.containsKey(keyword(next))
                    && next.tokens().size() > 1
                    && !next.word(1).equals("=")) {
                open = next;
            } else if (open != null && keyword(next).equals("END" + keyword(open))) {
                byFirstLine.put(
                        open.tokens().getFirst().line(),
                        new Routine(
                                NOUNS.getOrDefault(keyword(open), ""),
                                open.word(1).toUpperCase(Locale.ROOT),
                                next.tokens().getFirst().line()));
                open = null;
            }
        }
    }

    public Collection<Routine> all() {
        return byFirstLine.values();
    }

    /** The one that a line is in. */
    public Optional<Routine> at(int line) {
        return Optional.ofNullable(byFirstLine.floorEntry(line))
                .map(Map.Entry::getValue)
                .filter(routine -> line <= routine.lastLine);
    }

    private static String keyword(Statement statement) {
        return statement.word(0).toUpperCase(Locale.ROOT);
    }
}
