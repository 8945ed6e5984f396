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

    private final Locator locator;
    private final Consumer<Diagnostic> findings;

    private ModelCheck(Locator locator, Consumer<Diagnostic> findings) {
        this.locator = locator;
        this.findings = findings;
    }

    static void run(AbapObject object, Locator locator, Consumer<Diagnostic> findings) {
        ModelCheck check = new ModelCheck(locator, findings);
        Optional<Property> declared = Vocabulary.of(object.key().type());
        if (declared.isPresent()) {
            check.members(declared.get(), object.properties(), "");
        } else {
            check.language(object.originalLanguage(), "header.originalLanguage");
        }
        for (Map.Entry<String, Struct> translation : object.translations().entrySet()) {
            String path = "translations[" + translation.getKey() + "]";
            check.language(translation.getKey(), path);
            if (declared.isPresent()) {
                check.members(declared.get(), translation.getValue(), path + ".");
                check.anchors(declared.get(), translation.getValue(), object.properties(), path + ".");
            }
        }
    }

    private void members(Property parent, Struct values, String prefix) {
        for (Map.Entry<String, Value> member : values.members().entrySet()) {
            Property property = parent.members().get(member.getKey());
            if (property != null && !property.is(Trait.DERIVED)) {
                value(property, member.getValue(), prefix + member.getKey());
            }
        }
    }

    private void value(Property property, Value value, String path) {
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
            report(Diagnostic.error(Codes.INVALID_VALUE, message).at(path), List.of(value.toString(), property.name()));
        } else if (value instanceof Struct struct) {
            members(property, struct, path + ".");
        } else if (value instanceof ValueList list && !property.members().isEmpty()) {
            repeats(property, list, path);
            property.itemsOf(list).forEach((id, item) -> members(property, (Struct) item, path + "[" + id + "]."));
        } else if (property.kind() == Property.Kind.LANGUAGE) {
            language(value.toString(), path);
        }
    }

    /** An item of a list whose order has meaning may come twice, unless it is something with a name. */
    private void repeats(Property list, ValueList items, String path) {
        List<String> keys = list.keys();
        if (keys.isEmpty() || (list.is(Trait.ORDERED) && !keys.get(0).equals("name"))) {
            return;
        }
        Set<List<String>> seen = new HashSet<>();
        for (Struct item : items.structs()) {
            List<String> key = keys.stream()
                    .map(name -> item.get(name).map(Value::toString).orElse(""))
                    .toList();
            if (!seen.add(key) && !key.get(0).isEmpty()) {
                String id = String.join(" ", key).strip();
                findings.accept(locator.placeRepeat(
                        Diagnostic.error(Codes.DUPLICATE, id + " occurs twice. Remove or rename one of them.")
                                .at(path + "[" + key.get(0) + "]"),
                        key.get(0)));
            }
        }
    }

    private static String expectedNumber(Property property, BigDecimal number) {
        boolean whole = number.stripTrailingZeros().scale() <= 0;
        if (property.limit() == 0) {
            return whole ? "" : "a whole number";
        }
        boolean within = number.signum() >= 0 && number.compareTo(BigDecimal.valueOf(property.limit())) <= 0;
        return whole && within ? "" : "a whole number from 0 to " + property.limit();
    }

    private static String expectedText(Property property, String text) {
        if (property.kind() == Property.Kind.ENUM) {
            Set<String> choices = property.choices().keySet();
            return choices.contains(text)
                    ? ""
                    : "one of " + choices.stream().limit(CHOICES_SHOWN).collect(Collectors.joining(", "))
                            + (choices.size() > CHOICES_SHOWN
                                    ? " and " + (choices.size() - CHOICES_SHOWN) + " more"
                                    : "");
        }
        if (property.kind() == Property.Kind.DIGITS && !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return "digits";
        }
        return property.limit() > 0 && text.length() > property.limit()
                ? "at most " + property.limit() + " characters long, not " + text.length()
                : "";
    }

    private void language(String tag, String path) {
        if (!tag.isEmpty() && !Languages.isKnown(tag)) {
            String spelled = Languages.keyOf(tag).orElse(tag);
            String message =
                    "SAP defines no language \"" + spelled + "\". Use one that it does, such as English or German.";
            report(Diagnostic.error(Codes.UNKNOWN_LANGUAGE, message).at(path), List.of(spelled));
        }
    }

    /** A translation's list items must be items of the object. */
    private void anchors(Property parent, Struct texts, Struct original, String prefix) {
        for (Map.Entry<String, Value> member : texts.members().entrySet()) {
            Property property = parent.members().get(member.getKey());
            String path = prefix + member.getKey();
            if (property != null && member.getValue() instanceof Struct inner) {
                anchors(property, inner, original.struct(member.getKey()), path + ".");
            } else if (property != null && !property.keys().isEmpty() && member.getValue() instanceof ValueList list) {
                Map<String, Value> known = property.itemsOf(ValueList.of(original.list(member.getKey())));
                property.itemsOf(ValueList.of(list.structs())).forEach((id, item) -> {
                    if (known.get(id) instanceof Struct counterpart) {
                        anchors(property, (Struct) item, counterpart, path + "[" + id + "].");
                    } else {
                        dangling(property, (Struct) item, path + "[" + id + "]");
                    }
                });
            }
        }
    }

    private void dangling(Property list, Struct item, String path) {
        List<String> clues = new ArrayList<>();
        item.members()
                .forEach((name, value) -> clues.add(list.keys().contains(name) ? clues.size() : 0, value.toString()));
        String message =
                "This translates a text that the original language lacks. Add the original text, or remove the translation.";
        report(Diagnostic.warning(Codes.DANGLING_TRANSLATION, message).at(path), clues);
    }

    private void report(Diagnostic finding, List<String> clues) {
        findings.accept(locator.place(finding, clues));
    }
}
