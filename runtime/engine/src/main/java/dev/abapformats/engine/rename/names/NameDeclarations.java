package dev.abapformats.engine.rename.names;

import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.ObjectTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * What a type's file {@code CODE.names} says about renaming its objects. {@code common/all.names} holds for every type,
 * and a type without a vocabulary has its lines there behind its code.
 *
 * <pre>
 * length 16                    the most characters of a name; else those of the column that holds it, or 30
 * form E.* start with E        what a name must match, and words for it
 * fixed                        the name is an id that no rule is for
 * key (\S+)\s+\d{4} 32         the first group is the name, filled up to a width; any other key is fixed
 * follows SRVB only            the name is that of something else; with "only", no rule is for it if that is absent
 * gives PROG {ns}L{rest}???    a name that follows; ? is any character, and * the rest of a name that the object defines
 * tree path id parentId        the key is that of an ICF node below this path, which has these ids
 * at longTexts.name own        a further place that has a name: of a kind, "own", "any", or "-" for none at all
 * at name class as (\w+)~      only in the first group of each match
 * column ROLLNAME DOMNAME      columns outside of the model that name objects; "component" for those that never do
 * raising SCONAME              columns for a component, or for the class of an exception
 * note sentence                what a user should know once such an object is renamed
 * warn sentence                the same, where it will not work until someone acts
 * kept sentence                what a user should know of an object whose key stays
 * stale sentence               a warning for an object whose content is renamed, while its key cannot be
 * </pre>
 *
 * A line may start with {@code for KIND}, and is then about the parts of that kind. It may also start with conditions
 * such as {@code if category=view,append}: on the object's properties, or for {@code at} on a member beside the value or
 * on {@code @name}.
 */
public record NameDeclarations(String type, List<Line> lines) {
    private static final String EXTENSION = ".names";
    private static final int USUAL_LENGTH = 30;
    private static final Map<String, NameDeclarations> BY_TYPE = new ConcurrentHashMap<>();
    private static final Set<String> VERBS = Set.of(
            "length",
            "form",
            "fixed",
            "key",
            "follows",
            "gives",
            "tree",
            "at",
            "column",
            "component",
            "raising",
            "note",
            "warn",
            "kept",
            "stale");

    /**
     * One line.
     *
     * @param part the code of the kind of part that it is about; empty for the object
     * @param conditions by member, the values of which it must have one
     */
    public record Line(String part, Map<String, List<String>> conditions, String verb, List<String> words) {
        public String word(int index) {
            return index < words.size() ? words.get(index) : "";
        }

        /** The words from an index on, as a sentence. */
        public String from(int index) {
            return String.join(" ", words.subList(index, words.size()));
        }

        public boolean holds(Function<String, String> valueOf) {
            return conditions.entrySet().stream()
                    .allMatch(condition -> condition.getValue().contains(valueOf.apply(condition.getKey())));
        }
    }

    public static NameDeclarations of(String type) {
        return BY_TYPE.computeIfAbsent(type, NameDeclarations::read);
    }

    private static NameDeclarations read(String type) {
        List<String> texts = new ArrayList<>(ObjectTypes.of(type)
                .map(known -> known.lines(ObjectTypes.class, EXTENSION))
                .orElse(List.of()));
        for (String line : Resources.lines(ObjectTypes.class, "common/all" + EXTENSION)) {
            if (line.startsWith(type + " ") || Character.isLowerCase(line.charAt(0))) {
                texts.add(line.startsWith(type + " ") ? line.substring(type.length() + 1) : line);
            }
        }
        return new NameDeclarations(
                type, texts.stream().map(NameDeclarations::parse).toList());
    }

    private static Line parse(String text) {
        List<String> words = List.of(text.split(" +"));
        String part = "";
        Map<String, List<String>> conditions = new HashMap<>();
        int at = 0;
        for (; words.get(at).equals("for") || words.get(at).equals("if"); at += 2) {
            String[] sides = words.get(at + 1).split("=", 2);
            if (sides.length == 1) {
                part = sides[0];
            } else {
                conditions.put(sides[0], List.of(sides[1].split(",")));
            }
        }
        if (!VERBS.contains(words.get(at))) {
            throw new IllegalArgumentException("Not a line of a file " + EXTENSION + ": " + text);
        }
        return new Line(part, conditions, words.get(at), words.subList(at + 1, words.size()));
    }

    /** The lines with a verb about the object, or about its parts of a kind. */
    public List<Line> all(String verb, String part) {
        return lines.stream()
                .filter(line -> line.verb().equals(verb) && line.part().equals(part))
                .toList();
    }

    /** The lines with a verb about the object. */
    public List<Line> all(String verb) {
        return all(verb, "");
    }

    /** The most characters of a name. The properties are asked for only if a condition needs them. */
    int length(String part, Function<String, String> properties) {
        return all("length", part).stream()
                .filter(line -> line.holds(properties))
                .findFirst()
                .map(line -> Integer.parseInt(line.word(0)))
                .orElseGet(() -> part.isEmpty() ? lengthOfColumn() : USUAL_LENGTH);
    }

    private int lengthOfColumn() {
        return ObjectTypes.of(type).stream()
                .flatMap(known -> known.tables().stream())
                .flatMap(table -> table.columns().stream())
                .filter(column -> column.role().equals("name") || column.role().equals("name+0"))
                .mapToInt(ColumnDefinition::length)
                .findFirst()
                .orElse(USUAL_LENGTH);
    }
}
