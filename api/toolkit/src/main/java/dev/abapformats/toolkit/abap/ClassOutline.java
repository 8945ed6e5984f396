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

/**
 * What a global class or interface declares. Names are in upper case.
 *
 * @param header the statement that opens the definition; empty if the source has none
 * @param interfaces the interfaces that it implements or includes, in order
 * @param components its components by name, in order
 */
public record ClassOutline(Optional<Statement> header, List<String> interfaces, Map<String, Component> components) {

    /** Copies the collections. */
    public ClassOutline {
        interfaces = List.copyOf(interfaces);
        components = Collections.unmodifiableMap(new LinkedHashMap<>(components));
    }

    /** The outline of a source. The implementation is not read. */
    public static ClassOutline of(String source) {
        ClassDefinition definition = ClassDefinition.of(source);
        Map<String, Component> components = new LinkedHashMap<>();
        for (Declaration declaration : definition.declarations()) {
            components.putIfAbsent(declaration.name(), declaration.component());
            for (String constant : enumerated(declaration)) {
                components.putIfAbsent(constant, Component.plain(constant, Kind.ATTRIBUTE));
            }
        }
        List<String> interfaces = definition.interfaces().stream()
                .map(statement -> statement.word(1))
                .toList();
        return new ClassOutline(definition.header(), interfaces, components);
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

    /** The constants that an enumeration brings: its values, or one structure of them. */
    private static List<String> enumerated(Declaration type) {
        Statement head = type.head();
        if (head.indexOf("BEGIN", "OF", "ENUM") != 1 || head.word(4).isEmpty()) {
            return List.of();
        }
        return head.word(5).equals("STRUCTURE")
                ? List.of(head.word(6))
                : type.statements().stream()
                        .filter(statement -> !statement.word(2).equals("OF"))
                        .map(statement -> statement.word(1))
                        .toList();
    }
}
