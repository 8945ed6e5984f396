package dev.abapformats.toolkit.abap;

import dev.abapformats.toolkit.abap.ClassSource.Role;
import dev.abapformats.toolkit.abap.Component.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The statements that define a global class or interface. A {@link ClassOutline} has only their names.
 *
 * @param header the statement that opens the definition; empty if the source has none
 * @param interfaces its {@code INTERFACES} statements
 * @param declarations its components, in order; the values of an enumeration are part of their type
 */
public record ClassDefinition(Optional<Statement> header, List<Statement> interfaces, List<Declaration> declarations) {
    private static final Map<String, Kind> KINDS = Map.of(
            "TYPES", Kind.TYPE,
            "DATA", Kind.ATTRIBUTE,
            "CLASS-DATA", Kind.ATTRIBUTE,
            "CONSTANTS", Kind.ATTRIBUTE,
            "METHODS", Kind.METHOD,
            "CLASS-METHODS", Kind.METHOD,
            "EVENTS", Kind.EVENT,
            "CLASS-EVENTS", Kind.EVENT,
            "ALIASES", Kind.ALIAS);

    /** Copies the lists. */
    public ClassDefinition {
        interfaces = List.copyOf(interfaces);
        declarations = List.copyOf(declarations);
    }

    /** The definition in a source. The implementation is not read. */
    public static ClassDefinition of(String source) {
        Statement header = null;
        List<Statement> interfaces = new ArrayList<>();
        List<Declaration> declarations = new ArrayList<>();
        List<Statement> open = new ArrayList<>();
        Role section = Role.PUBLIC;
        int depth = 0;
        AbapScanner scanner = new AbapScanner(source);
        for (Statement next = scanner.next();
                next != null && !next.startsWith("ENDCLASS") && !next.startsWith("ENDINTERFACE");
                next = scanner.next()) {
            if (header == null) {
                header = ClassOutline.opensDefinition(next) ? next : null;
            } else if (next.startsWith("INTERFACES")) {
                interfaces.add(next);
            } else if (next.startsWith("PROTECTED", "SECTION") || next.startsWith("PRIVATE", "SECTION")) {
                section = Role.valueOf(next.word(0));
            } else if (depth > 0 || !isBound(next, "END")) {
                open.add(next);
                depth += isBound(next, "BEGIN") ? 1 : isBound(next, "END") ? -1 : 0;
                if (depth == 0) {
                    declare(open, section, declarations);
                    open.clear();
                }
            }
        }
        if (!open.isEmpty()) {
            declare(open, section, declarations);
        }
        return new ClassDefinition(Optional.ofNullable(header), interfaces, declarations);
    }

    private static boolean isBound(Statement statement, String keyword) {
        return statement.word(1).equals(keyword) && statement.word(2).equals("OF");
    }

    private static void declare(List<Statement> statements, Role section, List<Declaration> into) {
        Statement head = statements.get(0);
        boolean begins = isBound(head, "BEGIN");
        boolean isQualified = begins
                && Set.of("ENUM", "MESH").contains(head.word(3))
                && !head.word(4).isEmpty();
        String name = Signature.name(head.word(isQualified ? 4 : begins ? 3 : 1));
        Kind kind = KINDS.get(head.word(0));
        if (kind != null && !name.isEmpty()) {
            boolean isCallable = kind == Kind.METHOD || kind == Kind.EVENT;
            into.add(new Declaration(name, kind, section, statements, isCallable ? Signature.of(head) : List.of()));
        }
    }
}
