package dev.abapformats.engine.merge.source;

import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A piece of source that keeps its identity through edits. The parts of a source, written in order, are that source.
 *
 * @param kind what it is
 * @param name tells it from its siblings of that kind, in upper case
 * @param gap the empty lines above it
 * @param text its lines with the comments above them, unless it has parts
 * @param parts what it consists of
 */
record Part(Kind kind, String name, String gap, String text, List<Part> parts) {
    private static final Pattern BLANKS = Pattern.compile("[\\s.,]+");
    private static final Pattern COMMENT = Pattern.compile("\\*|[^\"]*\"");

    enum Kind {
        SOURCE("source"),
        DEFINITION("definition of"),
        IMPLEMENTATION("implementation of"),
        SECTION("section"),
        /** Declarations that share a keyword and a colon. Each link ends in a comma here, the last one too. */
        CHAIN("chain"),
        STRUCTURE("structure"),
        DECLARATION("declaration"),
        METHOD("method"),
        FORM("form"),
        MODULE("module"),
        /** Statements outside all of these, named by their number. */
        CODE("code"),
        HEAD("head"),
        END("end");

        private final String word;

        Kind(String word) {
            this.word = word;
        }
    }

    static Part of(Kind kind, String name, List<Part> parts) {
        return new Part(kind, name, "", "", parts);
    }

    /** Identifies it among its siblings, and names it in a report. */
    String key() {
        return keyOf(kind, name);
    }

    static String keyOf(Kind kind, String name) {
        return name.isEmpty() ? kind.word : kind.word + " " + name;
    }

    /** One of its parts; an empty one if it has no such part. */
    Part child(Kind wanted, String called) {
        return partsByKey().getOrDefault(keyOf(wanted, called), of(wanted, called, List.of()));
    }

    /** Its parts by key. Sections and chains only group theirs, so these stand in their place. */
    Map<String, Part> members() {
        Map<String, Part> members = new LinkedHashMap<>();
        for (Part part : parts) {
            if (part.kind == Kind.SECTION) {
                members.put(part.key(), of(part.kind, part.name, List.of()));
            }
            if (part.isMereGroup()) {
                members.putAll(part.members());
            } else if (part.kind != Kind.HEAD && part.kind != Kind.END) {
                members.put(part.key(), part);
            }
        }
        return members;
    }

    boolean isMereGroup() {
        return kind == Kind.SECTION || kind == Kind.CHAIN;
    }

    /** What it says apart from its name and layout. */
    String content() {
        String words = nameAsWord().matcher(write()).replaceAll("").toUpperCase(Locale.ROOT);
        return kind + BLANKS.matcher(words).replaceAll(" ").strip();
    }

    static Map<String, Object> contentsOf(Map<String, Part> parts) {
        Map<String, Object> contents = new LinkedHashMap<>();
        parts.forEach((key, part) -> contents.put(key, part.content()));
        return contents;
    }

    Part withParts(UnaryOperator<Part> change) {
        return new Part(kind, name, gap, text, parts.stream().map(change).toList());
    }

    /** This part with another's name, spelled as it is there. */
    Part namedLike(Part other) {
        MatchResult own = nameInCode();
        return new Part(
                kind,
                other.name,
                gap,
                text.substring(0, own.start()) + other.nameInCode().group() + text.substring(own.end()),
                parts);
    }

    private MatchResult nameInCode() {
        return nameAsWord()
                .matcher(text)
                .results()
                .filter(match -> !COMMENT.matcher(text)
                        .region(text.lastIndexOf('\n', match.start()) + 1, match.start())
                        .lookingAt())
                .findFirst()
                .orElseThrow();
    }

    /** The name of a module is followed by its direction. */
    private Pattern nameAsWord() {
        return Pattern.compile("(?iu)(?<![\\w/~])" + Pattern.quote(name.split(" ", 2)[0]) + "(?![\\w/~])");
    }

    int gapCount() {
        return (int) gap.chars().filter(character -> character == '\n').count();
    }

    int lineCount() {
        return gapCount()
                + (int) text.chars().filter(character -> character == '\n').count()
                + parts.stream().mapToInt(Part::lineCount).sum();
    }

    Map<String, Part> partsByKey() {
        Map<String, Part> byKey = new LinkedHashMap<>();
        parts.forEach(part -> byKey.put(part.key(), part));
        return byKey;
    }

    /** Whether two parts differ at most in the white space around their texts. */
    boolean isLike(Part other) {
        if (!text.strip().equals(other.text.strip()) || parts.size() != other.parts.size()) {
            return false;
        }
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).isLike(other.parts.get(i))) {
                return false;
            }
        }
        return true;
    }

    String write() {
        StringBuilder out = new StringBuilder(gap).append(text);
        for (Part part : parts) {
            String next = part.write();
            // An asterisk starts a comment only in the first column.
            out.append(next.startsWith("*") && !out.isEmpty() && out.charAt(out.length() - 1) != '\n' ? "\n" : "");
            out.append(next);
        }
        if (kind == Kind.CHAIN) {
            List<Statement> links = AbapScanner.statements(out.toString());
            if (links.isEmpty()) {
                return "";
            }
            out.setCharAt(links.get(links.size() - 1).end() - 1, '.');
        }
        return out.toString();
    }
}
