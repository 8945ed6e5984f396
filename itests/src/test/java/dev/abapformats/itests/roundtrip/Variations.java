package dev.abapformats.itests.roundtrip;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Varies objects at random, anywhere that the vocabulary allows. */
final class Variations {
    /** Each generated text holds one such word, which no format has a reason to spell differently. */
    static final Pattern MARK = Pattern.compile("ZQ[0-9]{4}");

    private static final List<String> LANGUAGES = List.of("de", "fr", "ja", "zh-Hant", "en-GB");
    private static final List<String> ODDITIES =
            List.of("", "", " <a>&amp;", " \"q\" 'r'", " \\n=#!", " größe 漢", " */ // --", " ]]>", " @x: {y};");

    private final Random random;
    private int marks;

    Variations(Random random) {
        this.random = random;
    }

    /** The object with one more or one other property, translated text or line of source. */
    AbapObject of(AbapObject object) {
        Property type = Vocabulary.of(object.key().type()).orElseThrow();
        int choice = random.nextInt(6);
        if (choice == 0 && !object.sources().isEmpty()) {
            return withComment(object);
        }
        if (choice == 1) {
            String language = pick(LANGUAGES);
            Map<String, Struct> translations = new TreeMap<>(object.translations());
            translations.putIfAbsent(language, translated(object.properties(), type));
            return object.withTranslations(translations);
        }
        return object.withProperties(varied(object.properties(), type));
    }

    private AbapObject withComment(AbapObject object) {
        String role = pick(List.copyOf(object.sources().keySet()));
        List<String> lines = new ArrayList<>(object.sources().get(role).lines().toList());
        lines.add(random.nextInt(lines.size() + 1), "* " + text(60));
        return object.withSource(role, String.join("\n", lines) + "\n");
    }

    private Struct varied(Struct struct, Property declared) {
        List<Property> members = declared.members().values().stream()
                .filter(member -> !member.is(Trait.DERIVED) && !declared.keys().contains(member.name()))
                .toList();
        if (members.isEmpty()) {
            return struct;
        }
        Property member = pick(members);
        return struct.with(
                member.name(),
                switch (member.kind()) {
                    case STRUCT -> varied(struct.struct(member.name()), member);
                    case LIST -> varied(struct.list(member.name()), member);
                    default -> scalar(member);
                });
    }

    private ValueList varied(List<Struct> before, Property list) {
        List<Struct> items = new ArrayList<>(before);
        int at = random.nextInt(items.size() + 1);
        if (at == items.size()) {
            Struct item = Struct.EMPTY;
            for (Property member : list.members().values()) {
                if (list.keys().contains(member.name())) {
                    item = item.with(
                            member.name(),
                            member.kind() == Property.Kind.TEXT ? new Text(name(member.limit())) : scalar(member));
                }
            }
            items.add(item);
        }
        items.set(at, varied(items.get(at), list));
        return ValueList.of(items);
    }

    /** Some of the texts of a structure in another language, with the keys of their items. */
    private Struct translated(Struct original, Property declared) {
        Map<String, Value> texts = new LinkedHashMap<>();
        original.members().forEach((name, value) -> {
            Property member = declared.members().get(name);
            if (declared.keys().contains(name)) {
                texts.put(name, value);
            } else if (value instanceof Struct struct) {
                texts.put(name, translated(struct, member));
            } else if (value instanceof ValueList list && !member.keys().isEmpty()) {
                texts.put(
                        name,
                        ValueList.of(list.structs().stream()
                                .map(item -> translated(item, member))
                                .toList()));
            } else if (value instanceof Text && member.is(Trait.TRANSLATABLE) && random.nextBoolean()) {
                texts.put(name, new Text(text(member.limit())));
            }
        });
        return Struct.of(texts);
    }

    private Value scalar(Property property) {
        return switch (property.kind()) {
            case TEXT -> new Text(property.is(Trait.TRANSLATABLE) ? text(property.limit()) : name(property.limit()));
            case DIGITS -> new Text("0".repeat(Math.max(0, property.limit() - 1)) + random.nextInt(1, 10));
            case LANGUAGE -> new Text(pick(LANGUAGES));
            case ENUM -> new Text(pick(List.copyOf(property.choices().keySet())));
            case FLAG -> Flag.of(random.nextBoolean());
            default -> Decimal.of(random.nextInt(1, 10));
        };
    }

    private String text(int limit) {
        String name = name(limit);
        String text = name + pick(ODDITIES);
        return limit == 0 || text.length() <= limit ? text : name;
    }

    private String name(int limit) {
        String mark = "ZQ" + (1000 + marks++ % 9000);
        return limit == 0 || limit >= mark.length() ? mark : String.valueOf((char) ('A' + random.nextInt(26)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
