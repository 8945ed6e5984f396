package dev.abapformats.toolkit.abap;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.toolkit.abap.Component.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a global class or interface declares. Names are in upper case.
 *
 * @param header the statement that opens the definition; empty if the source has none
 * @param interfaces the interfaces that it implements or includes, in order
 * @param components its components by name, in order
 */
public record ClassOutline(Optional<Statement> header, List<String> interfaces, Map<String, Component> components) {

    private static final Set<String> SECTIONS =
            Set.of("IMPORTING", "EXPORTING", "CHANGING", "RETURNING", "RAISING", "EXCEPTIONS");
    private static final Set<String> TYPE_PREFIXES = Set.of("REF TO", "LINE OF");

    /** Copies the collections. */
    public ClassOutline {
        interfaces = List.copyOf(interfaces);
        components = Collections.unmodifiableMap(new LinkedHashMap<>(components));
    }

    /** The outline of a source. The implementation is not read. */
    public static ClassOutline of(String source) {
        Statement header = null;
        List<String> interfaces = new ArrayList<>();
        Map<String, Component> components = new LinkedHashMap<>();
        int depth = 0;
        boolean inEnum = false;
        AbapScanner scanner = new AbapScanner(source);
        for (Statement next = scanner.next(); next != null; next = scanner.next()) {
            if (next.startsWith("ENDCLASS") || next.startsWith("ENDINTERFACE")) {
                break;
            }
            if (header == null) {
                header = opensDefinition(next) ? next : null;
            } else if (next.startsWith("INTERFACES")) {
                interfaces.add(next.word(1));
            } else if (next.word(1).equals("END") && next.word(2).equals("OF")) {
                depth = Math.max(depth - 1, 0);
                inEnum = false;
            } else {
                boolean begins = next.word(1).equals("BEGIN") && next.word(2).equals("OF");
                Optional<Component> declared = depth == 0
                        ? component(next, begins)
                        : inEnum ? Optional.of(Component.plain(next.word(1), Kind.ATTRIBUTE)) : Optional.empty();
                declared.ifPresent(component -> components.putIfAbsent(component.name(), component));
                if (begins) {
                    depth++;
                    inEnum = next.word(3).equals("ENUM") && !next.word(4).isEmpty();
                    if (inEnum && next.word(5).equals("STRUCTURE")) {
                        components.putIfAbsent(next.word(6), Component.plain(next.word(6), Kind.ATTRIBUTE));
                        inEnum = false;
                    }
                }
            }
        }
        return new ClassOutline(Optional.ofNullable(header), interfaces, components);
    }

    /** What a name such as {@code ZIF_A~RUN} stands for; empty unless that interface is in the repository and declares it. */
    public static Optional<Component> findInInterface(FormatContext context, String qualifiedName) {
        int tilde = qualifiedName.indexOf('~');
        return tilde <= 0
                ? Optional.empty()
                : context.find(new ObjectKey("INTF", qualifiedName.substring(0, tilde)))
                        .map(found -> of(found.sources().getOrDefault(AbapObject.MAIN, ""))
                                .components()
                                .get(qualifiedName.substring(tilde + 1)));
    }

    /** Whether the header has these words, such as {@code FOR TESTING}. */
    public boolean has(String... words) {
        return header.isPresent() && header.get().indexOf(words) > 1;
    }

    /** The word behind these in the header, such as the superclass behind {@code INHERITING FROM}; or empty. */
    public String wordAfter(String... words) {
        return header.isPresent() ? header.get().wordAfter(words) : "";
    }

    /** The classes and interfaces that the header names as friends. */
    public List<String> friends() {
        List<String> friends = new ArrayList<>();
        if (has("FRIENDS")) {
            Statement statement = header.orElseThrow();
            for (int i = statement.indexOf("FRIENDS") + 1;
                    i < statement.tokens().size();
                    i++) {
                friends.add(statement.word(i));
            }
        }
        return friends;
    }

    static boolean opensDefinition(Statement statement) {
        boolean isClass = statement.startsWith("CLASS") && statement.word(2).equals("DEFINITION");
        String addition = statement.word(isClass ? 3 : 2);
        return (isClass || statement.startsWith("INTERFACE"))
                && !addition.equals("DEFERRED")
                && !addition.equals("LOAD");
    }

    private static Optional<Component> component(Statement statement, boolean begins) {
        boolean qualified = Set.of("ENUM", "MESH").contains(statement.word(3))
                && !statement.word(4).isEmpty();
        String name = name(statement.word(!begins ? 1 : qualified ? 4 : 3));
        return Optional.ofNullable(
                switch (name.isEmpty() ? "" : statement.word(0)) {
                    case "TYPES" -> Component.plain(name, Kind.TYPE);
                    case "DATA", "CLASS-DATA", "CONSTANTS" -> Component.plain(name, Kind.ATTRIBUTE);
                    case "METHODS", "CLASS-METHODS" -> callable(name, Kind.METHOD, statement);
                    case "EVENTS", "CLASS-EVENTS" -> callable(name, Kind.EVENT, statement);
                    case "ALIASES" ->
                        new Component(name, Kind.ALIAS, statement.word(3), false, false, List.of(), List.of());
                    default -> null;
                });
    }

    private static Component callable(String name, Kind kind, Statement statement) {
        boolean isHandler = statement.indexOf("FOR", "EVENT") > 1;
        List<String> parameters = new ArrayList<>();
        List<String> exceptions = new ArrayList<>();
        String section = "";
        for (int i = 2; i < statement.tokens().size(); i++) {
            String word = statement.word(i);
            boolean inExceptions = section.equals("RAISING") || section.equals("EXCEPTIONS");
            if (!section.isEmpty() && !inExceptions && isParameter(statement, i)) {
                parameters.add(name(word));
                // The type is skipped, since it may be named like a keyword.
                i += TYPE_PREFIXES.contains(statement.word(i + 2) + " " + statement.word(i + 3)) ? 4 : 2;
            } else if (SECTIONS.contains(word)) {
                section = word;
            } else if (inExceptions) {
                exceptions.add(name(word));
            } else if (word.equals("DEFAULT")) {
                i++;
            } else if (isHandler && !section.isEmpty()) {
                parameters.add(name(word));
            }
        }
        boolean isRedefinition = section.isEmpty() && statement.indexOf("REDEFINITION") > 1;
        return new Component(name, kind, "", isHandler, isRedefinition, parameters, exceptions);
    }

    /** A parameter may be named like a keyword: {@code OPTIONAL type TYPE i} declares TYPE, not OPTIONAL. */
    private static boolean isParameter(Statement statement, int at) {
        String word = statement.word(at);
        boolean isKeyword = SECTIONS.contains(word) || word.equals("OPTIONAL") || word.equals("TABLE");
        return isTyping(statement.word(at + 1)) && !(isKeyword && isTyping(statement.word(at + 2)));
    }

    private static boolean isTyping(String word) {
        return word.equals("TYPE") || word.equals("LIKE");
    }

    /** The name in {@code !name}, {@code VALUE(name)} or {@code name(10)}. */
    private static String name(String word) {
        int open = word.indexOf('(');
        boolean wrapped = word.endsWith(")")
                && (word.startsWith("VALUE(") || word.startsWith("REFERENCE(") || word.startsWith("RESUMABLE("));
        String name = wrapped ? word.substring(open + 1, word.length() - 1) : open > 0 ? word.substring(0, open) : word;
        return name.startsWith("!") ? name.substring(1) : name;
    }
}
