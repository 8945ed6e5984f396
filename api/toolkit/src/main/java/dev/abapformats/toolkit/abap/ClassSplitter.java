package dev.abapformats.toolkit.abap;

import dev.abapformats.toolkit.abap.ClassSource.Piece;
import dev.abapformats.toolkit.abap.ClassSource.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Cuts one class source into its pieces, at line ends wherever the statements allow it. */
final class ClassSplitter {

    private final String source;
    private final Supplier<@Nullable Statement> statements;
    private final List<Piece> pieces = new ArrayList<>();
    private int cut;

    private record Method(String name, int start, int end) {}

    /** @param statements gives the source's statements one by one, and then null */
    ClassSplitter(String source, Supplier<@Nullable Statement> statements) {
        this.source = source;
        this.statements = statements;
    }

    Optional<ClassSource> split() {
        if (!definition()) {
            return Optional.empty();
        }
        Statement header = statements.get();
        if (header != null && !(header.startsWith("CLASS") && header.word(2).equals("IMPLEMENTATION"))) {
            return Optional.empty();
        }
        if (header != null && !implementation(lineEnd(header.end()))) {
            return Optional.empty();
        }
        cutAt(source.length(), Role.FRAME, "");
        return Optional.of(new ClassSource(pieces));
    }

    private boolean definition() {
        Role role = Role.PUBLIC;
        boolean opened = false;
        for (Statement next = statements.get(); next != null; next = statements.get()) {
            opened |= next.startsWith("CLASS") && ClassOutline.opensDefinition(next);
            Role following = next.startsWith("PROTECTED", "SECTION")
                    ? Role.PROTECTED
                    : next.startsWith("PRIVATE", "SECTION")
                            ? Role.PRIVATE
                            : next.startsWith("ENDCLASS") ? Role.FRAME : role;
            if (following.compareTo(role) < 0) {
                return false;
            }
            if (following != role) {
                cutAt(following == Role.FRAME ? lineStart(next.start()) : sectionStart(next.start()), role, "");
                role = following;
            }
            if (role == Role.FRAME) {
                return opened;
            }
        }
        return false;
    }

    private boolean implementation(int bodyStart) {
        List<Method> methods = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Statement open = null;
        for (Statement next = statements.get(); next != null; next = statements.get()) {
            if (open != null) {
                if (next.startsWith("ENDMETHOD")) {
                    methods.add(new Method(open.word(1), lineStart(open.start()), lineEnd(next.end())));
                    open = null;
                }
            } else if (next.startsWith("METHOD")) {
                open = next;
                if (next.word(1).isEmpty() || !names.add(next.word(1))) {
                    return false;
                }
            } else if (next.startsWith("ENDCLASS")) {
                cutMethods(methods, bodyStart, lineStart(next.start()));
                return statements.get() == null;
            }
        }
        return false;
    }

    /** Text between methods goes with the next one, unless it hangs on the previous one and an empty line follows. */
    private void cutMethods(List<Method> methods, int bodyStart, int bodyEnd) {
        cutAt(bodyStart, Role.FRAME, "");
        for (int i = 0; i < methods.size(); i++) {
            Method method = methods.get(i);
            String above = between(cut, method.start());
            int text = above.length() - above.stripLeading().length();
            cutAt(above.isBlank() ? method.start() : lineStart(cut + text), Role.FRAME, "");
            boolean isLast = i == methods.size() - 1;
            String below =
                    between(method.end(), isLast ? bodyEnd : methods.get(i + 1).start());
            int hanging = isLast ? below.stripTrailing().length() : below.startsWith("\n") ? 0 : below.indexOf("\n\n");
            boolean hangs = hanging > 0 && !below.substring(0, hanging).isBlank();
            cutAt(hangs ? lineEnd(method.end() + hanging) : method.end(), Role.METHOD, method.name());
        }
    }

    private String between(int start, int end) {
        return end > start ? source.substring(start, end) : "";
    }

    private void cutAt(int offset, Role role, String name) {
        if (offset > cut) {
            pieces.add(new Piece(role, name, source.substring(cut, offset)));
            cut = offset;
        }
    }

    /** The comment that older systems generate above a section's keyword belongs to that section. */
    private int sectionStart(int keyword) {
        int start = lineStart(keyword);
        while (start > cut + 1 && source.charAt(start - 1) == '\n') {
            int above = source.lastIndexOf('\n', start - 2) + 1;
            if (!source.startsWith("*\"*", above) || above <= cut) {
                break;
            }
            start = above;
        }
        // Newer systems put the same comment below the keyword, where it may stand right above the next one.
        boolean namesThisSection =
                source.regionMatches(true, start + "*\"* ".length(), source, keyword, "PRIVATE".length());
        return start < lineStart(keyword) && namesThisSection ? start : lineStart(keyword);
    }

    /** The start of an offset's line, or the offset itself if other code precedes it there. */
    private int lineStart(int offset) {
        int start = offset;
        while (start > 0 && (source.charAt(start - 1) == ' ' || source.charAt(start - 1) == '\t')) {
            start--;
        }
        return start == 0 || source.charAt(start - 1) == '\n' ? start : offset;
    }

    /** The start of the next line, or the offset itself if other code follows it in its line. */
    private int lineEnd(int offset) {
        int end = offset;
        while (end < source.length() && (source.charAt(end) == ' ' || source.charAt(end) == '\t')) {
            end++;
        }
        if (end < source.length() && source.charAt(end) != '\n' && source.charAt(end) != '"') {
            return offset;
        }
        int newline = source.indexOf('\n', end);
        return newline < 0 ? source.length() : newline + 1;
    }
}
