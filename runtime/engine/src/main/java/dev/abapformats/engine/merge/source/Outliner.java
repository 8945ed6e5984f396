package dev.abapformats.engine.merge.source;

import dev.abapformats.engine.check.consistency.Statements;
import dev.abapformats.engine.merge.source.Part.Kind;
import dev.abapformats.toolkit.abap.AbapScanner;
import dev.abapformats.toolkit.abap.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Cuts any ABAP source into its {@link Part}s: classes, sections, declarations, methods and other procedures. */
final class Outliner {
    private static final String GENERATED_COMMENT = "*\"*";

    private final StringBuilder source;
    private final List<Statement> statements;
    private final Map<String, String> chains;
    private String owner = "";
    private int next;
    private int cut;
    private boolean isSound = true;

    private Outliner(String source, Map<String, String> chains) {
        this.source = new StringBuilder(source);
        this.statements = AbapScanner.statements(source);
        this.chains = chains;
    }

    /**
     * The parts of a source; empty if a block is left open, or two siblings have one name.
     *
     * @param chains the name of the chain that each link has been seen in. It is added to, so that a chain is called
     *     the same in the next version, whatever links it has lost or gained
     */
    static Optional<Part> outline(String source, Map<String, String> chains) {
        Outliner outliner = new Outliner(source, chains);
        Part whole = outliner.whole();
        return outliner.isSound ? Optional.of(whole) : Optional.empty();
    }

    private Part whole() {
        List<Part> parts = new ArrayList<>();
        int codes = 0;
        while (next < statements.size()) {
            Statement first = statements.get(next);
            if (Statements.opensDefinition(first)) {
                parts.add(definition(first.word(1)));
            } else if (Statements.opensImplementation(first)) {
                parts.add(implementation(first.word(1)));
            } else if (first.startsWith("FORM")) {
                parts.add(block(Kind.FORM, first.word(1), "ENDFORM"));
            } else if (first.startsWith("MODULE")) {
                parts.add(block(Kind.MODULE, (first.word(1) + " " + first.word(2)).strip(), "ENDMODULE"));
            } else if (first.startsWith("CLASS") || first.startsWith("INTERFACE")) {
                next++;
                parts.add(take(Kind.DECLARATION, (first.word(1) + " " + first.word(3)).strip()));
            } else {
                skipUntil(Statements::startsTopPart);
                parts.add(take(Kind.CODE, Integer.toString(++codes)));
            }
        }
        parts.add(takeTo(source.length(), Kind.END, ""));
        return group(Kind.SOURCE, "", parts);
    }

    private Part definition(String name) {
        owner = name;
        List<Part> parts = new ArrayList<>(List.of(statement(Kind.HEAD)));
        declarations(parts);
        while (next < statements.size() && Statements.opensSection(statements.get(next))) {
            String visibility = statements.get(next).word(0);
            List<Part> section = new ArrayList<>(List.of(statement(Kind.HEAD)));
            declarations(section);
            parts.add(group(Kind.SECTION, visibility, section));
        }
        parts.add(statement(Kind.END));
        return group(Kind.DEFINITION, name, parts);
    }

    private void declarations(List<Part> parts) {
        Map<String, Integer> repeats = new HashMap<>();
        while (next < statements.size()
                && !Statements.opensSection(statements.get(next))
                && !Statements.closesClass(statements.get(next))) {
            Statement first = statements.get(next);
            int end = next;
            int sentences = 0;
            int depth = 0;
            boolean isClosed;
            do {
                depth += Statements.nesting(statements.get(end));
                isClosed = source.charAt(statements.get(end++).end() - 1) == '.';
                sentences += isClosed ? 1 : 0;
            } while (end < statements.size() && (depth > 0 || !isClosed));
            int colon = colonIn(first);
            if (colon >= 0 && sentences == 1 && isClosed && depth == 0) {
                parts.add(chain(first.word(0), colon, end, repeats));
            } else {
                next = end;
                parts.add(take(Kind.DECLARATION, Statements.nameIn(first)));
            }
        }
    }

    private Part chain(String keyword, int colon, int end, Map<String, Integer> repeats) {
        source.setCharAt(statements.get(end - 1).end() - 1, ',');
        List<Part> parts = new ArrayList<>(List.of(takeTo(lineEnd(colon + 1), Kind.HEAD, "")));
        while (next < end) {
            parts.add(link());
        }
        String prefix = owner + " " + keyword + " ";
        List<String> links =
                parts.stream().skip(1).map(link -> prefix + link.name()).toList();
        String name = links.stream()
                .filter(chains::containsKey)
                .map(chains::get)
                .findFirst()
                .orElse(keyword + " " + parts.get(1).name());
        links.forEach(link -> chains.putIfAbsent(link, name));
        int count = repeats.merge(name, 1, Integer::sum);
        return group(Kind.CHAIN, count == 1 ? name : name + " #" + count, parts);
    }

    /** The values of an enumeration follow from their order, so it is merged as lines. */
    private Part link() {
        Statement first = statements.get(next);
        String name = Statements.nameIn(first);
        if (Statements.nesting(first) <= 0 || first.word(3).equals("ENUM")) {
            int depth = 0;
            do {
                depth += Statements.nesting(statements.get(next++));
            } while (depth > 0 && next < statements.size());
            return take(Kind.DECLARATION, name);
        }
        List<Part> parts = new ArrayList<>(List.of(statement(Kind.HEAD)));
        while (next < statements.size() && Statements.nesting(statements.get(next)) >= 0) {
            parts.add(link());
        }
        parts.add(statement(Kind.END));
        return group(Kind.STRUCTURE, name, parts);
    }

    private Part implementation(String name) {
        List<Part> parts = new ArrayList<>(List.of(statement(Kind.HEAD)));
        while (next < statements.size() && statements.get(next).startsWith("METHOD")) {
            parts.add(block(Kind.METHOD, statements.get(next).word(1), "ENDMETHOD"));
        }
        isSound &= next < statements.size() && Statements.closesClass(statements.get(next));
        parts.add(statement(Kind.END));
        return group(Kind.IMPLEMENTATION, name, parts);
    }

    private Part block(Kind kind, String name, String closer) {
        skipUntil(statement -> statement.startsWith(closer));
        advance();
        return take(kind, name);
    }

    private Part statement(Kind kind) {
        advance();
        return take(kind, "");
    }

    private void advance() {
        isSound &= next < statements.size();
        next = Math.min(next + 1, statements.size());
    }

    private void skipUntil(Predicate<Statement> stop) {
        do {
            next++;
        } while (next < statements.size() && !stop.test(statements.get(next)));
    }

    private Part group(Kind kind, String name, List<Part> parts) {
        Part group = Part.of(kind, name, parts);
        isSound &= group.partsByKey().size() == parts.size();
        return group;
    }

    /** Takes all up to the last statement that was read, with the comment that a system puts below a head. */
    private Part take(Kind kind, String name) {
        int end = lineEnd(statements.get(next - 1).end());
        while (kind == Kind.HEAD && startsWith(GENERATED_COMMENT, end)) {
            end = nextLine(end);
        }
        return takeTo(end, kind, name);
    }

    private Part takeTo(int end, Kind kind, String name) {
        String text = source.substring(cut, Math.max(cut, end));
        cut += text.length();
        int gap = text.lastIndexOf('\n', text.length() - text.stripLeading().length() - 1) + 1;
        return new Part(kind, name, text.substring(0, gap), text.substring(gap), List.of());
    }

    /** The offset of the colon right behind a statement's keyword, or -1. */
    private int colonIn(Statement statement) {
        int at = skipBlanks(statement.tokens().get(0).end());
        return startsWith(":", at) ? at : -1;
    }

    /** The start of the next line, or the offset itself if more code follows it in its line. */
    private int lineEnd(int offset) {
        int at = skipBlanks(offset);
        return startsWith("\n", at) || startsWith("\"", at) ? nextLine(at) : offset;
    }

    private int skipBlanks(int offset) {
        int at = offset;
        while (startsWith(" ", at) || startsWith("\t", at)) {
            at++;
        }
        return at;
    }

    private int nextLine(int offset) {
        int newline = source.indexOf("\n", offset);
        return newline < 0 ? source.length() : newline + 1;
    }

    private boolean startsWith(String text, int offset) {
        int end = offset + text.length();
        return end <= source.length() && source.substring(offset, end).equals(text);
    }
}
