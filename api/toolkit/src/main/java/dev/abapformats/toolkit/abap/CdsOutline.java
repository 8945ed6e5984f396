package dev.abapformats.toolkit.abap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What a CDS source defines. Comments, strings and annotations hide nothing from it, and fake nothing.
 *
 * @param keywords the words that say what it is, in upper case and without {@code DEFINE}, {@code ROOT} and
 *     {@code TRANSIENT}: {@code VIEW ENTITY}, {@code EXTEND VIEW}, {@code SERVICE}; empty if it defines nothing
 * @param name the name that follows them, in upper case; for an extension, that of the entity which it extends
 * @param line the line of that name, counted from 1
 * @param isProjection whether it is a projection on another entity
 * @param annotations the strings that the annotations above it give, by their path in upper case
 * @param isCutOff whether it ends within braces, brackets or parentheses
 */
public record CdsOutline(
        String keywords,
        String name,
        int line,
        boolean isProjection,
        Map<String, String> annotations,
        boolean isCutOff) {

    private static final Set<String> SILENT = Set.of("DEFINE", "ROOT", "TRANSIENT");
    private static final Set<String> OTHER_KEYWORDS = Set.of(
            "SERVICE",
            "EXTEND SERVICE",
            "ROLE",
            "ACCESSPOLICY",
            "TYPE",
            "ANNOTATE VIEW",
            "ANNOTATE ENTITY",
            "ANNOTATE");
    private static final Map<String, String> SOURCE_TYPES = Map.ofEntries(
            Map.entry("VIEW", "V"),
            Map.entry("VIEW ENTITY", "W"),
            Map.entry("EXTEND VIEW", "E"),
            Map.entry("EXTEND VIEW ENTITY", "X"),
            Map.entry("EXTEND ABSTRACT ENTITY", "X"),
            Map.entry("EXTEND CUSTOM ENTITY", "X"),
            Map.entry("TABLE FUNCTION", "F"),
            Map.entry("TABLE ENTITY", "T"),
            Map.entry("ABSTRACT ENTITY", "A"),
            Map.entry("CUSTOM ENTITY", "Q"),
            Map.entry("HIERARCHY", "H"),
            Map.entry("EXTERNAL ENTITY", "O"));
    private static final int MOST_KEYWORDS = 3;
    private static final int LONGEST_PATH = 240;

    /** Copies the annotations. */
    public CdsOutline {
        annotations = Map.copyOf(annotations);
    }

    /** The outline of a data definition, service definition, access control or metadata extension. */
    public static CdsOutline of(String source) {
        List<Token> tokens = CdsLexer.tokens(source);
        Map<String, String> annotations = new HashMap<>();
        int at = 0;
        while (word(tokens, at).equals("@")) {
            at = readAnnotation(tokens, at + 1, annotations);
        }
        while (SILENT.contains(word(tokens, at))) {
            at++;
        }
        String keywords = "";
        int name = tokens.size();
        String phrase = "";
        for (int i = at; i < at + MOST_KEYWORDS && i + 1 < tokens.size(); i++) {
            phrase = (phrase + " " + word(tokens, i)).strip();
            if (SOURCE_TYPES.containsKey(phrase) || OTHER_KEYWORDS.contains(phrase)) {
                keywords = phrase;
                name = i + 1;
            }
        }
        int depth = 0;
        boolean isProjection = false;
        for (int i = at; i < tokens.size(); i++) {
            isProjection |= depth == 0
                    && tokens.get(i).is("PROJECTION")
                    && word(tokens, i - 1).equals("AS")
                    && word(tokens, i + 1).equals("ON");
            depth += nesting(tokens.get(i));
        }
        int line = keywords.isEmpty() ? 0 : tokens.get(name).line();
        return new CdsOutline(keywords, word(tokens, name), line, isProjection, annotations, depth > 0);
    }

    /** Whether it adds to something that another source defines. */
    public boolean isExtension() {
        return keywords.startsWith("EXTEND") || keywords.startsWith("ANNOTATE");
    }

    /** The letter by which SAP's tables know this kind of data definition; empty for any other source. */
    public String sourceType() {
        return isProjection ? "P" : SOURCE_TYPES.getOrDefault(keywords, "");
    }

    /** Reads one annotation from behind its {@code @}, and gives the index of the token that follows it. */
    private static int readAnnotation(List<Token> tokens, int start, Map<String, String> into) {
        Deque<Integer> starts = new ArrayDeque<>();
        StringBuilder path = new StringBuilder();
        for (int at = start; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.kind() == Token.Kind.LITERAL) {
                if (path.length() <= LONGEST_PATH) {
                    into.putIfAbsent(path.toString(), token.text().replaceAll("^'|'$", ""));
                }
            } else if (nesting(token) > 0) {
                starts.push(path.append(token.is("{") ? "." : "").length());
            } else if (nesting(token) < 0 || token.is(",")) {
                path.setLength(starts.isEmpty() ? 0 : token.is(",") ? starts.getFirst() : starts.pop());
            } else if (!token.is(":")) {
                path.append(word(tokens, at));
            }
            if (starts.isEmpty() && !continues(token.text(), word(tokens, at + 1))) {
                return at + 1;
            }
        }
        return tokens.size();
    }

    /** An annotation goes on for as long as marks join its words. */
    private static boolean continues(String previous, String next) {
        return Set.of(".", ":", "#", "-", "<").contains(previous)
                || Set.of(".", ":", "(").contains(next);
    }

    private static int nesting(Token token) {
        char mark = token.text().charAt(0);
        return "{[(".indexOf(mark) >= 0 ? 1 : "}])".indexOf(mark) >= 0 ? -1 : 0;
    }

    private static String word(List<Token> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).text().toUpperCase(Locale.ROOT) : "";
    }
}
