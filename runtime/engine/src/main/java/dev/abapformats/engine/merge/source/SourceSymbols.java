package dev.abapformats.engine.merge.source;

import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an ABAP source declares, opens and mentions. This is no syntax check, but it shows the faults that come of
 * joining two sources that were each correct.
 */
final class SourceSymbols {
    private static final Set<String> DECLARING = Set.of(
            "DATA",
            "CLASS-DATA",
            "CONSTANTS",
            "STATICS",
            "FIELD-SYMBOLS",
            "TYPES",
            "METHODS",
            "CLASS-METHODS",
            "EVENTS",
            "CLASS-EVENTS",
            "ALIASES",
            "INTERFACES",
            "PARAMETERS",
            "SELECT-OPTIONS");
    private static final Set<String> PROCEDURES = Set.of("METHOD", "FORM", "FUNCTION");
    private static final Set<String> BLOCKS = Set.of("IF", "CASE", "LOOP", "DO", "WHILE", "TRY", "METHOD", "FORM");
    private static final Pattern INLINE = Pattern.compile("@?(?:DATA|FINAL|FIELD-SYMBOL)\\((.+)\\)");
    private static final Pattern NAME = Pattern.compile("(?:@|ME->)?(<\\w+>|[\\w/~]+)");

    /** A name and the class or procedure that it is declared in; {@code what} tells ABAP's name spaces apart. */
    private record Name(String scope, String what, String name) {}

    private final Map<String, Integer> declared = new TreeMap<>();
    private final Set<Name> names = new HashSet<>();
    private final Map<String, Integer> unclosed = new TreeMap<>();
    private final Set<String> mentioned = new HashSet<>();
    private String type = "";
    private String procedure = "";
    private int depth;

    SourceSymbols(String source) {
        AbapScanner.statements(source).forEach(this::count);
    }

    /** The first fault of a merged source that neither side has. */
    Optional<String> faultBeyond(Three<SourceSymbols> versions) {
        for (Map.Entry<String, Integer> name : declared.entrySet()) {
            int count = name.getValue();
            if (count > 1 && versions.bothSides(side -> side.declared.getOrDefault(name.getKey(), 0) < count)) {
                return Optional.of("Both sides added " + name.getKey() + ", in different places.");
            }
        }
        for (Map.Entry<String, Integer> block : unclosed.entrySet()) {
            String word = block.getKey();
            if (block.getValue() != 0 && versions.bothSides(side -> side.unclosed.getOrDefault(word, 0) == 0)) {
                return Optional.of("Merged, " + word + " and END" + word + " would not pair up.");
            }
        }
        return Optional.empty();
    }

    /** The names that one side removed with all their uses, and that the merged source would still use. */
    Set<String> danglingBeyond(Three<SourceSymbols> versions) {
        Set<String> dangling = new TreeSet<>();
        for (Name name : versions.base().names) {
            if (mentioned.contains(name.name()) && !versions.bothSides(side -> side.mentioned.contains(name.name()))) {
                dangling.add(name.name());
            }
        }
        names.forEach(name -> dangling.remove(name.what().isEmpty() ? name.name() : ""));
        return dangling;
    }

    private void count(Statement statement) {
        String keyword = statement.word(0);
        if (Blocks.opensDefinition(statement) || Blocks.opensImplementation(statement)) {
            declare(new Name("", Blocks.opensDefinition(statement) ? "" : "the implementation ", statement.word(1)));
            type = statement.word(1);
        } else if (Blocks.closesClass(statement)) {
            type = "";
        } else if (PROCEDURES.contains(keyword)) {
            declare(new Name(type, keyword.equals("METHOD") ? "the method " : "", statement.word(1)));
            procedure = statement.word(1);
        } else if (keyword.startsWith("END") && PROCEDURES.contains(keyword.substring("END".length()))) {
            procedure = "";
        } else if (DECLARING.contains(keyword)) {
            if (depth == 0) {
                declare(new Name(scope(), "", Blocks.nameIn(statement)));
            }
            depth = Math.max(0, depth + Blocks.nesting(statement));
        }
        String block = keyword.startsWith("END") ? keyword.substring("END".length()) : keyword;
        if (BLOCKS.contains(block)) {
            unclosed.merge(block, block.equals(keyword) ? 1 : -1, Integer::sum);
        }
        mention(statement);
    }

    /** A name behind an arrow or a hyphen belongs to something else, and so may one that is passed a value. */
    private void mention(Statement statement) {
        for (int i = 0; i < statement.tokens().size(); i++) {
            String word = statement.word(i);
            Matcher inline = INLINE.matcher(word);
            Matcher name = NAME.matcher(word);
            if (inline.matches()) {
                declare(new Name(scope(), "", inline.group(1)));
                mentioned.add(inline.group(1));
            } else if (name.lookingAt() && (i == 0 || !statement.word(i + 1).equals("="))) {
                mentioned.add(name.group(1));
            }
        }
    }

    private String scope() {
        return (type + " " + procedure).strip();
    }

    private void declare(Name name) {
        names.add(name);
        declared.merge(
                name.what() + name.name() + (name.scope().isEmpty() ? "" : " to " + name.scope()), 1, Integer::sum);
    }
}
