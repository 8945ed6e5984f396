package dev.abapformats.itests.merge.seeded;

import dev.abapformats.itests.merge.seeded.Node.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes ABAP as a tree. It goes by whole lines, and knows nothing of the product's scanner. */
final class CodeTree {
    /** Stands for a part's name in its text. */
    static final String NAME = "\u0001";

    private static final Pattern END = Pattern.compile("(?s).*([.,:])(\\s*\"[^'`|]*)?\\s*");
    private static final Pattern FRAME = Pattern.compile(
            "(CLASS \\S+ (?:DEFINITION|IMPLEMENTATION)|INTERFACE [^\\s.]+|P\\w+ SECTION)\\b(?!.* (?:DEFERRED|LOAD|LOCAL FRIENDS)\\b).*");
    private static final Pattern PROCEDURE = Pattern.compile("(?:METHOD|FORM) ([\\w/~]+)[ .].*");
    private static final Pattern DECLARATION =
            Pattern.compile("(?:CLASS-)?(?:DATA|METHODS|TYPES|CONSTANTS) (?!BEGIN |END )(\\w+)[ .].*");
    private static final Pattern LINK = Pattern.compile("(BEGIN OF )?(\\w+).*");
    private static final Pattern SIMPLE =
            Pattern.compile("(?:CLEAR |WRITE |FIELD |PERFORM |[\\w<>-]+ = |[\\w=>-]+\\( ).*\\.");

    private final Deque<Node> open = new ArrayDeque<>();

    private CodeTree() {}

    static Node read(String role, String source) {
        Node root = new Node(Kind.FRAME, role);
        root.isOrdered = true;
        CodeTree tree = new CodeTree();
        tree.open.push(root);
        StringBuilder text = new StringBuilder();
        StringBuilder code = new StringBuilder();
        for (String line : source.lines().filter(line -> !line.isBlank()).toList()) {
            text.append(line).append('\n');
            if (!line.startsWith("*") && !line.strip().startsWith("\"")) {
                code.append(' ').append(line.strip().toUpperCase(Locale.ROOT));
                Matcher end = END.matcher(line);
                if (end.matches()
                        && tree.take(code.toString().strip(), text.toString(), end.group(1), end.group(2) != null)) {
                    text.setLength(0);
                    code.setLength(0);
                }
            }
        }
        root.tail = text.toString();
        return root;
    }

    /** Whether the lines so far are a whole statement or link. */
    private boolean take(String code, String text, String end, boolean hasComment) {
        Node parent = open.element();
        if (parent.kind == Kind.CHAIN || parent.kind == Kind.STRUCTURE) {
            link(code, text, end, hasComment);
            return true;
        }
        if (parent.kind == Kind.FRAME && code.matches("(TYPES|DATA|CONSTANTS):")) {
            push(Kind.CHAIN, code, text);
            return true;
        }
        if (!end.equals(".")) {
            return false;
        }
        Matcher frame = FRAME.matcher(code);
        Matcher procedure = PROCEDURE.matcher(code);
        Matcher declaration = DECLARATION.matcher(code);
        if (parent.name.endsWith(" SECTION") && (frame.matches() || code.startsWith("ENDCLASS"))) {
            open.pop();
        }
        if (open.size() > 1 && code.matches("END(METHOD|FORM|CLASS|INTERFACE)\\b.*")) {
            open.pop().tail = text;
        } else if (parent.kind == Kind.FRAME && frame.matches()) {
            push(Kind.FRAME, frame.group(1), text).isOrdered = !frame.group(1).endsWith("IMPLEMENTATION");
        } else if (parent.kind == Kind.FRAME && procedure.matches()) {
            push(Kind.PROCEDURE, procedure.group(1), withoutName(text, procedure.group(1))).isFrozen =
                    code.startsWith("METHOD");
        } else if (parent.kind == Kind.FRAME && declaration.matches()) {
            parent.add(new Node(Kind.DECLARATION, declaration.group(1)))
                    .values
                    .put("text", withoutName(text, declaration.group(1)));
        } else {
            parent.add(new Node(Kind.LINE, text)).isFrozen =
                    !SIMPLE.matcher(code).matches() || text.lines().count() > 1;
        }
        return true;
    }

    private void link(String code, String text, String end, boolean hasComment) {
        String closed =
                hasComment ? text.replaceFirst("[.,](\\s*\"[^\n]*\n)$", ",$1") : text.replaceFirst("[.,]\\s*$", ",\n");
        Matcher link = LINK.matcher(code);
        if (code.startsWith("END OF ") && open.element().kind == Kind.STRUCTURE) {
            Node structure = open.pop();
            structure.tail = withoutName(closed, structure.name);
        } else if (link.matches() && link.group(1) != null) {
            push(Kind.STRUCTURE, link.group(2), withoutName(closed, link.group(2)));
        } else {
            String name = link.matches() ? link.group(2) : code;
            open.element().add(new Node(Kind.DECLARATION, name)).values.put("text", withoutName(closed, name));
        }
        // A structure that a full stop cuts goes on in other statements, so it is left alone.
        if (end.equals(".")) {
            boolean isCut = open.element().kind == Kind.STRUCTURE;
            while (open.element().kind == Kind.STRUCTURE) {
                open.pop();
            }
            open.pop().all().forEach(node -> node.isFrozen |= isCut);
        }
    }

    private Node push(Kind kind, String name, String head) {
        Node node = open.element().add(new Node(kind, name));
        node.head = head;
        node.isOrdered = true;
        open.push(node);
        return node;
    }

    private static String withoutName(String text, String name) {
        return text.replaceFirst(
                "(?im)^((?!\\*)[^\"\n]*?)(?<![\\w-])" + Pattern.quote(name) + "(?![\\w-])", "$1" + NAME);
    }

    static String write(Node node) {
        StringBuilder text =
                new StringBuilder(node.kind == Kind.LINE ? node.name : node.values.getOrDefault("text", node.head));
        node.children.forEach(child -> text.append(write(child)));
        String written = (text + node.tail).replace(NAME, node.name.toLowerCase(Locale.ROOT));
        if (node.kind == Kind.CHAIN) {
            return node.children.isEmpty() ? "" : written.replaceFirst(",([ ]*\"[^\n]*)?\n$", ".$1\n");
        }
        return node.kind == Kind.PROCEDURE ? "\n" + written : written;
    }
}
