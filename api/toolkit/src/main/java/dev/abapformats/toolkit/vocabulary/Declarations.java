package dev.abapformats.toolkit.vocabulary;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.text.Resources;
import dev.abapformats.toolkit.types.ObjectType;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.types.plain.ColumnProperties;
import dev.abapformats.toolkit.vocabulary.Property.Kind;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Parses the vocabulary's resources. A line is a name, a kind and traits; members are indented by two blanks.
 *
 * <pre>
 * fields[name] ordered             a list, with the members that identify an item
 *   name text(30) required         also digits(n), number(max), decimal, flag, language
 *   kind enum(a=X,b) default=a     each value with its code in SAP's tables, if that differs
 *   use longTexts                  the lines of another resource: SUBJECT/NAME, or one in common/
 * </pre>
 */
final class Declarations {

    private final List<String> lines = new ArrayList<>();
    private int next;

    private Declarations() {}

    static Property load(ObjectType type) {
        Declarations declarations = new Declarations();
        declarations.include(type.subject() + "/" + type.code(), "");
        Set<String> declared = new HashSet<>();
        declarations.lines.forEach(line -> declared.add(before(before(line, ' '), '[')));
        declarations.lines.addAll(ColumnProperties.linesFor(type.tables(), declared));
        return new Property(
                "",
                Kind.STRUCT,
                0,
                Map.of(),
                Optional.empty(),
                Set.of(),
                List.of(),
                declarations.members("", Set.of()));
    }

    private void include(String resource, String indent) {
        for (String line : Resources.lines(ObjectTypes.class, resource + ".txt")) {
            String words = line.strip();
            if (words.startsWith("use ")) {
                String other = words.substring(4);
                include(
                        other.contains("/") ? other : "common/" + other,
                        indent + line.substring(0, line.indexOf("use ")));
            } else if (!words.startsWith("@")) {
                lines.add(indent + line);
            }
        }
    }

    private Map<String, Property> members(String indent, Set<Trait> inherited) {
        Map<String, Property> members = new LinkedHashMap<>();
        while (next < lines.size() && lines.get(next).startsWith(indent)) {
            Property member = property(lines.get(next++).strip().split(" "), indent, inherited);
            members.put(member.name(), member);
        }
        return members;
    }

    private Property property(String[] words, String indent, Set<Trait> inherited) {
        Kind kind = words[0].endsWith("]") ? Kind.LIST : Kind.STRUCT;
        Set<Trait> traits = new HashSet<>(inherited);
        List<String> arguments = List.of();
        String fallback = "";
        for (String word : Arrays.asList(words).subList(1, words.length)) {
            String head = before(word, '(').toUpperCase(Locale.ROOT);
            if (word.startsWith("default=")) {
                fallback = word.substring("default=".length());
            } else if (isKind(head)) {
                kind = Kind.valueOf(head);
                arguments = enclosed(word, '(');
            } else {
                traits.add(Trait.valueOf(head));
            }
        }
        Map<String, String> choices = new LinkedHashMap<>();
        for (String choice : kind == Kind.ENUM ? arguments : List.<String>of()) {
            boolean isOperator = !Character.isLetterOrDigit(choice.charAt(0));
            choices.put(
                    isOperator ? choice : before(choice, '='),
                    isOperator ? choice : choice.substring(choice.indexOf('=') + 1));
        }
        int limit = kind == Kind.ENUM || arguments.isEmpty() ? 0 : Integer.parseInt(arguments.get(0));
        Optional<Value> defaultValue = fallback.isEmpty()
                ? Optional.empty()
                : Optional.of(kind == Kind.NUMBER ? Decimal.of(Long.parseLong(fallback)) : new Text(fallback));
        Set<Trait> passedOn = new HashSet<>(traits);
        passedOn.retainAll(Set.of(Trait.DERIVED, Trait.TRANSLATABLE));
        return new Property(
                before(words[0], '['),
                kind,
                limit,
                choices,
                defaultValue,
                traits,
                enclosed(words[0], '['),
                members(indent + "  ", passedOn));
    }

    private static boolean isKind(String word) {
        for (Kind kind : Kind.values()) {
            if (kind.name().equals(word)) {
                return true;
            }
        }
        return false;
    }

    private static String before(String word, char mark) {
        int at = word.indexOf(mark);
        return at < 0 ? word : word.substring(0, at);
    }

    private static List<String> enclosed(String word, char opening) {
        int at = word.indexOf(opening);
        return at < 0 || at == word.length() - 2
                ? List.of()
                : List.of(word.substring(at + 1, word.length() - 1).split(","));
    }
}
