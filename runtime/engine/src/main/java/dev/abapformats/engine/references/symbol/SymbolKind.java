package dev.abapformats.engine.references.symbol;

import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a name stands for, as far as the place of its use tells. That is an object type, such as {@code DOMA}, or one of
 * the constants here: {@code TYPE zfoo} does not say whether it means a data element, a table or a class.
 *
 * @param code an object type, or a word in lower case
 * @param space the kinds with the same space share their names, so that a name means one thing in all of them
 * @param named the types whose objects define their own name as this kind
 * @param containers the types whose objects define further names of this kind, as a group does its function modules
 */
public record SymbolKind(String code, String space, List<String> named, List<String> containers) {
    private static final String TYPES = "type";
    private static final List<String> NAMED_TYPES =
            List.of("DTEL", "TABL", "TTYP", "VIEW", "CLAS", "INTF", "DDLS", "DRTY", "SHMA", "SQLT");
    private static final Map<String, SymbolKind> BY_CODE = new ConcurrentHashMap<>();
    private static final Map<String, String> WORDS = new HashMap<>();

    /** Any global type. */
    public static final SymbolKind TYPE = add("type", "type", TYPES, NAMED_TYPES, "DDLS", "TYPE", "ENHS", "SPRX");

    public static final SymbolKind CLASS =
            add("class", "class or interface", TYPES, List.of("CLAS", "INTF", "SHMA"), "ENHS", "SPRX");

    /** What SQL reads from. */
    public static final SymbolKind TABLE =
            add("table", "table or view", TYPES, List.of("TABL", "VIEW", "DDLS", "SQLT"), "DDLS", "SPRX");

    /** A dictionary structure where a variable could stand too, as behind {@code LIKE}. */
    public static final SymbolKind STRUCTURE =
            add("structure", "table or structure", TYPES, List.of("TABL", "VIEW", "DDLS"), "DDLS", "TYPE", "SPRX");

    /** A name in an expression: a table's work area, or a constant or macro of a type group. */
    public static final SymbolKind DATA = add("data", "work area or constant", TYPES, List.of("TABL", "VIEW"), "TYPE");

    public static final SymbolKind ENTITY = add("entity", "CDS entity", TYPES, List.of("DDLS"), "DDLS");
    public static final SymbolKind BADI = add("badi", "BAdI definition", TYPES, List.of(), "ENHS");
    public static final SymbolKind FUNCTION = add("function", "function module", "function", List.of(), "FUGR");
    public static final SymbolKind CONVERSION =
            add("conversion", "conversion routine", "conversion", List.of(), "FUGR");
    public static final SymbolKind PROGRAM = add("PROG", "program", "PROG", List.of("PROG"), "FUGR");

    /** A program that becomes part of the one that names it, so that the two see each other's declarations. */
    public static final SymbolKind INCLUDE = add("include", "include", "PROG", List.of("PROG"), "FUGR");

    /** The behavior of an entity, which the definition for its root holds. */
    public static final SymbolKind BEHAVIOR = add("BDEF", "behavior definition", "BDEF", List.of("BDEF"), "BDEF");

    /** An object of any type, or a function module: all that can be said of a literal. */
    public static final SymbolKind ANY = add("any", "object", "any", List.of(), "FUGR");

    /** The kind with a code. Any code but those of the constants is taken for an object type. */
    public static SymbolKind of(String code) {
        return BY_CODE.computeIfAbsent(code, SymbolKind::ofType);
    }

    private static SymbolKind ofType(String type) {
        if (!NAMED_TYPES.contains(type)) {
            return new SymbolKind(type, type, List.of(type), List.of());
        }
        return type.equals("DDLS")
                ? new SymbolKind(type, TYPES, List.of(type), List.of())
                : new SymbolKind(
                        type, TYPES, type.equals("CLAS") ? List.of(type, "SHMA") : List.of(type), List.of("SPRX"));
    }

    private static SymbolKind add(String code, String words, String space, List<String> named, String... containers) {
        SymbolKind kind = new SymbolKind(code, space, named, List.of(containers));
        BY_CODE.put(code, kind);
        WORDS.put(code, words);
        return kind;
    }

    /** Whether this is in the name space of global types, where a name may be followed by a component. */
    public boolean isType() {
        return space.equals(TYPES);
    }

    /** What a person calls it, such as "message class". */
    public String words() {
        String words = WORDS.get(code);
        return words != null
                ? words
                : ObjectTypes.of(code).map(type -> type.note("title")).orElse(code + " object");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SymbolKind kind && code.equals(kind.code);
    }

    @Override
    public int hashCode() {
        return code.hashCode();
    }

    @Override
    public String toString() {
        return code;
    }
}
