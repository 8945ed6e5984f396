package dev.abapformats.toolkit.aff;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns properties into JSON that passes SAP's schema, whatever they hold. A text that is too long is cut, any other
 * value that does not fit is left out, and a required one that is missing is assumed.
 *
 * @param language what stands in for a missing original language
 */
record SchemaFit(String language) {
    // The only required decimal is a number range's warning level.
    private static final Decimal USUAL_PERCENT = new Decimal(new BigDecimal("10.0"));

    /** The JSON object for a structure or list item, with all its required members. */
    Struct object(Property declared, Struct value) {
        Map<String, Value> json = new LinkedHashMap<>();
        for (Property member : declared.members().values()) {
            if (member.is(Trait.EXTENSION)) {
                continue;
            }
            Value given = value.members().get(member.name());
            Value fitted = given == null || !SchemaBounds.allow(member, given) ? null : fit(member, given);
            if (fitted != null && !member.isDefault(fitted)) {
                json.put(member.name(), fitted);
            } else if (member.is(Trait.REQUIRED)) {
                json.put(member.name(), assumed(member));
            }
        }
        return Struct.of(json);
    }

    private @Nullable Value fit(Property declared, Value value) {
        String text = value instanceof Text given ? given.value() : "";
        return switch (declared.kind()) {
            case TEXT -> new Text(cut(text, declared.limit()));
            case DIGITS -> text.length() <= declared.limit() && isDigits(text) ? new Text(text) : null;
            case LANGUAGE -> text.codePointCount(0, text.length()) >= 2 ? value : null;
            case ENUM -> declared.choices().containsKey(text) ? value : null;
            case NUMBER -> value instanceof Decimal number ? whole(number.value(), declared.limit()) : null;
            case DECIMAL -> value instanceof Decimal ? value : null;
            case FLAG -> value instanceof Flag ? value : null;
            case STRUCT ->
                value instanceof Struct struct && isWritten(declared, struct) ? object(declared, struct) : null;
            case LIST -> value instanceof ValueList list ? items(declared, list) : null;
        };
    }

    /** A structure whose values all live elsewhere is not worth writing. An empty one is asked for on purpose. */
    private static boolean isWritten(Property declared, Struct value) {
        for (String name : value.members().keySet()) {
            Property member = declared.members().get(name);
            if (member != null && !member.is(Trait.EXTENSION)) {
                return true;
            }
        }
        return value.isEmpty();
    }

    private ValueList items(Property declared, ValueList list) {
        if (declared.members().isEmpty()) {
            return ValueList.of(
                    list.items().stream().filter(Text.class::isInstance).toList());
        }
        boolean isSet = !declared.keys().isEmpty() && !declared.is(Trait.ORDERED);
        Collection<Value> items = isSet ? new LinkedHashSet<>() : new ArrayList<>();
        for (Struct item : list.structs()) {
            items.add(object(declared, item));
        }
        return new ValueList(List.copyOf(items));
    }

    private Value assumed(Property declared) {
        return switch (declared.kind()) {
            case STRUCT -> object(declared, Struct.EMPTY);
            case LANGUAGE -> new Text(language.length() >= 2 ? language : "en");
            case DIGITS -> new Text("0".repeat(declared.limit()));
            case DECIMAL -> USUAL_PERCENT;
            case ENUM ->
                declared.defaultValue()
                        .orElseGet(() -> new Text(plainest(declared.choices().keySet())));
            default -> declared.valueIfAbsent();
        };
    }

    private static String plainest(Set<String> choices) {
        return choices.contains("CHAR") ? "CHAR" : choices.iterator().next();
    }

    /** A text within a limit, which the schemas count in code points. */
    static String cut(String text, int limit) {
        boolean fits = limit == 0 || text.length() <= limit || text.codePointCount(0, text.length()) <= limit;
        return fits ? text : text.substring(0, text.offsetByCodePoints(0, limit));
    }

    private static @Nullable Value whole(BigDecimal number, int limit) {
        int whole = number.intValue();
        boolean fits = number.compareTo(BigDecimal.valueOf(whole)) == 0 && whole >= 0 && (limit == 0 || whole <= limit);
        return fits ? Decimal.of(whole) : null;
    }

    private static boolean isDigits(String text) {
        return text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
