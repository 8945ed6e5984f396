package dev.abapformats.engine.check;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.check.consistency.Spot;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.references.locate.ValuePositions;
import dev.abapformats.toolkit.language.Languages;
import dev.abapformats.toolkit.text.JsonText;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Checks one object's values and translations against the vocabulary. */
final class ModelCheck {
    private static final int CHOICES_SHOWN = 12;

    private final AbapObject object;
    private final Locator locator;
    private final Consumer<Diagnostic> findings;

    /** The way to the value at hand. A path is made of it only for a finding, since most values have none. */
    private final List<ModelPath.Step> steps = new ArrayList<>();

    private ModelCheck(AbapObject object, Locator locator, Consumer<Diagnostic> findings) {
        this.object = object;
        this.locator = locator;
        this.findings = findings;
    }

    static void run(AbapObject object, Locator locator, Consumer<Diagnostic> findings) {
        new ModelCheck(object, locator, findings).run();
    }

    private void run() {
        Optional<Property> declared = Vocabulary.of(object.key().type());
        declared.ifPresentOrElse(
                type -> members(type, object.properties()),
                () -> inMember(
                        "header", () -> inMember("originalLanguage", () -> language(object.originalLanguage()))));
        inMember(
                "translations",
                () -> object.translations()
                        .forEach((tag, texts) -> inItem(tag, () -> {
                            language(tag);
                            declared.ifPresent(type -> {
                                members(type, texts);
                                anchors(type, texts, object.properties());
                            });
                        })));
    }

    private void members(Property parent, Struct values) {
        values.members().forEach((name, value) -> {
            Property property = parent.members().get(name);
            if (property != null && !property.is(Trait.DERIVED)) {
                inMember(name, () -> value(property, value));
            }
        });
    }

    private void value(Property property, Value value) {
        String expected = switch (property.kind()) {
            case STRUCT -> value instanceof Struct ? "" : "a structure";
            case LIST ->
                value instanceof ValueList list
                                && (property.members().isEmpty()
                                        || list.structs().size() == list.items().size())
                        ? ""
                        : "a list of structures";
            case FLAG -> value instanceof Flag ? "" : "true or false";
            case DECIMAL -> value instanceof Decimal ? "" : "a number";
            case NUMBER -> value instanceof Decimal number ? expectedNumber(property, number.value()) : "a number";
            case TEXT, DIGITS, ENUM, LANGUAGE ->
                value instanceof Text text ? expectedText(property, text.value()) : "a text";
        };
        if (!expected.isEmpty()) {
            boolean tree = value instanceof Struct || value instanceof ValueList;
            String message = "The value" + (tree ? "" : " " + JsonText.compact(value)) + " must be " + expected + ".";
            report(Diagnostic.error(Codes.INVALID_VALUE, message).withRemedy(remedyFor(property, value)));
        } else if (value instanceof Struct struct) {
            members(property, struct);
        } else if (value instanceof ValueList list && !property.members().isEmpty()) {
            items(property, list);
        } else if (property.kind() == Property.Kind.LANGUAGE) {
            language(value.toString());
        }
    }

    private static String remedyFor(Property property, Value value) {
        if (property.kind() == Property.Kind.ENUM) {
            return "Use one of the allowed values.";
        }
        boolean isTooLong = property.kind() == Property.Kind.TEXT && value instanceof Text;
        return isTooLong ? "Shorten the text." : "Write a value of the right kind and size.";
    }

    private void items(Property list, ValueList items) {
        Map<String, Value> byId = list.itemsOf(items);
        Set<String> repeated = repeatedIn(byId, list);
        byId.forEach((id, item) -> inItem(id, () -> {
            if (repeated.contains(id)) {
                String key = String.join(" ", keyOf((Struct) item, list)).strip();
                report(Diagnostic.error(Codes.DUPLICATE, key + " occurs twice.")
                        .withRemedy("Remove or rename one of them."));
            }
            members(list, (Struct) item);
        }));
    }

    /** An item of a list whose order has meaning may come twice, unless it is something with a name. */
    private static Set<String> repeatedIn(Map<String, Value> items, Property list) {
        boolean isUnique = !list.keys().isEmpty()
                && (!list.is(Trait.ORDERED) || list.keys().getFirst().equals("name"));
        // An identity that repeats gets a number, and most lists have none.
        if (!isUnique || items.keySet().stream().noneMatch(id -> id.indexOf('#') >= 0)) {
            return Set.of();
        }
        Set<List<String>> seen = new HashSet<>();
        Set<String> repeated = new HashSet<>();
        items.forEach((id, item) -> {
            List<String> key = keyOf((Struct) item, list);
            if (!seen.add(key) && !key.getFirst().isEmpty()) {
                repeated.add(id);
            }
        });
        return Set.copyOf(repeated);
    }

    private static List<String> keyOf(Struct item, Property list) {
        return list.keys().stream()
                .map(name -> item.get(name).map(Value::toString).orElse(""))
                .toList();
    }

    private static String expectedNumber(Property property, BigDecimal number) {
        boolean whole = number.stripTrailingZeros().scale() <= 0;
        if (property.limit() == 0) {
            return whole ? "" : "a whole number";
        }
        boolean within = number.signum() >= 0 && number.compareTo(BigDecimal.valueOf(property.limit())) <= 0;
        return whole && within ? "" : "a whole number from 0 to " + property.limit();
    }

    private String expectedText(Property property, String text) {
        if (property.kind() == Property.Kind.ENUM) {
            return property.choices().containsKey(text) ? "" : "one of " + choicesOf(property);
        }
        if (property.kind() == Property.Kind.DIGITS && !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return "digits";
        }
        return property.limit() > 0 && text.length() > property.limit()
                ? "at most " + property.limit() + " characters long, not " + text.length()
                : "";
    }

    /** The values as the file at hand spells them. */
    private String choicesOf(Property property) {
        boolean isCoded = locator.find(new ModelPath(steps), object)
                .filter(ValuePositions.Found::isCoded)
                .isPresent();
        List<String> choices = property.choices().entrySet().stream()
                .map(choice -> isCoded ? JsonText.compact(new Text(choice.getValue())) : choice.getKey())
                .distinct()
                .toList();
        return choices.stream().limit(CHOICES_SHOWN).collect(Collectors.joining(", "))
                + (choices.size() > CHOICES_SHOWN ? " and " + (choices.size() - CHOICES_SHOWN) + " more" : "");
    }

    private void language(String tag) {
        if (!tag.isEmpty() && !Languages.isKnown(tag)) {
            String spelled = Languages.keyOf(tag).orElse(tag);
            String message =
                    "SAP defines no language \"" + spelled + "\". Use one that it does, such as English or German.";
            report(Diagnostic.error(Codes.UNKNOWN_LANGUAGE, message));
        }
    }

    /** A translation's list items must be items of the object. */
    private void anchors(Property parent, Struct texts, Struct original) {
        texts.members().forEach((name, value) -> {
            Property property = parent.members().get(name);
            if (property != null && value instanceof Struct inner) {
                inMember(name, () -> anchors(property, inner, original.struct(name)));
            } else if (property != null && !property.keys().isEmpty() && value instanceof ValueList list) {
                inMember(name, () -> anchors(property, list, ValueList.of(original.list(name))));
            }
        });
    }

    private void anchors(Property list, ValueList texts, ValueList originals) {
        Map<String, Value> known = list.itemsOf(originals);
        list.itemsOf(ValueList.of(texts.structs()))
                .forEach((id, item) -> inItem(id, () -> {
                    if (known.get(id) instanceof Struct counterpart) {
                        anchors(list, (Struct) item, counterpart);
                    } else {
                        report(Diagnostic.warning(
                                        Codes.DANGLING_TRANSLATION,
                                        "This translates a text that the original language lacks.")
                                .withRemedy("Add the original text, or remove the translation."));
                    }
                }));
    }

    private void inMember(String name, Runnable check) {
        in(new ModelPath.Step(name, false), check);
    }

    private void inItem(String key, Runnable check) {
        in(new ModelPath.Step(key, true), check);
    }

    private void in(ModelPath.Step step, Runnable check) {
        steps.add(step);
        check.run();
        steps.removeLast();
    }

    private void report(Diagnostic finding) {
        findings.accept(locator.at(finding, new Spot.InProperties(new ModelPath(steps)), object));
    }
}
