package dev.abapformats.itests.review;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.operations.Change;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * One change to one object.
 *
 * @param changed the object with the change
 * @param path how a diff should name the place
 * @param value the new value, or the line that a source gained
 */
record Plant(AbapObject changed, Change.Kind kind, String path, Value value) {
    private static final String LINE = "* planted";

    /** A change for each value that an object has or could have, for each source, and a move. */
    static List<Plant> all(AbapObject object, Random random) {
        Property declared = Vocabulary.of(object.key().type()).orElseThrow();
        List<Plant> plants = new ArrayList<>();
        for (Edit edit : edits(object.properties(), declared, false, random)) {
            plants.add(
                    new Plant(object.withProperties(edit.result()), Change.Kind.PROPERTY, edit.path(), edit.value()));
        }
        object.translations().forEach((language, texts) -> {
            for (Edit edit : edits(texts, declared, true, random)) {
                Map<String, Struct> translations = new TreeMap<>(object.translations());
                translations.put(language, edit.result());
                String path = "translations[" + language + "]." + edit.path();
                plants.add(
                        new Plant(object.withTranslations(translations), Change.Kind.TRANSLATION, path, edit.value()));
            }
        });
        object.sources().forEach((role, source) -> plants.addAll(inSource(object, role, source)));
        if (!object.key().type().equals("DEVC")) {
            String other = object.packageName().equals("ZLIB") ? "ZLIB_DATA" : "ZLIB";
            plants.add(new Plant(object.withPackage(other), Change.Kind.PACKAGE, "package", new Text(other)));
        }
        return plants;
    }

    /** Whether a diff's change is this one. */
    boolean isShownBy(Change change) {
        List<String> edited =
                change.patch().lines().filter(line -> line.matches("[+-].*")).toList();
        boolean hasValue = kind == Change.Kind.SOURCE
                ? edited.equals(List.of("+" + value))
                : change.after().equals(Optional.of(value));
        return change.kind() == kind && change.path().equals(path) && hasValue;
    }

    @Override
    public String toString() {
        return changed.key() + " " + path + " = " + value;
    }

    private static List<Plant> inSource(AbapObject object, String role, String source) {
        Map<String, Integer> places = new TreeMap<>();
        if (object.key().type().equals("CLAS") && role.equals(AbapObject.MAIN)) {
            places.put("main: definition", source.indexOf("  PROTECTED SECTION."));
            Pattern.compile("METHOD (\\S+)\\.\n")
                    .matcher(source)
                    .results()
                    .forEach(method ->
                            places.put("main: method " + method.group(1).toUpperCase(Locale.ROOT), method.end()));
        } else {
            places.put(role, source.lastIndexOf('\n', source.length() - 2) + 1);
        }
        List<Plant> plants = new ArrayList<>();
        places.forEach((path, at) -> plants.add(new Plant(
                object.withSource(role, source.substring(0, at) + LINE + "\n" + source.substring(at)),
                Change.Kind.SOURCE,
                path,
                new Text(LINE))));
        return plants;
    }

    private record Edit(Struct result, String path, Value value) {}

    private static List<Edit> edits(Struct values, Property parent, boolean isTranslation, Random random) {
        List<Edit> edits = new ArrayList<>();
        parent.members().forEach((name, property) -> {
            boolean isPresent = values.get(name).isPresent();
            if (property.is(Property.Trait.DERIVED)
                    || parent.keys().contains(name)
                    || (!isPresent && (isTranslation || !property.isGroup()))) {
                return;
            }
            switch (property.kind()) {
                case STRUCT ->
                    edits(values.struct(name), property, isTranslation, random)
                            .forEach(edit -> edits.add(new Edit(
                                    values.with(name, edit.result()), name + "." + edit.path(), edit.value())));
                case LIST ->
                    property.itemsOf(ValueList.of(values.list(name))).forEach((id, item) -> {
                        for (Edit edit : edits((Struct) item, property, isTranslation, random)) {
                            List<Struct> items = new ArrayList<>(values.list(name));
                            items.set(items.indexOf((Struct) item), edit.result());
                            edits.add(new Edit(
                                    values.with(name, ValueList.of(items)),
                                    name + "[" + id + "]." + edit.path(),
                                    edit.value()));
                        }
                    });
                default ->
                    other(property, values.get(name).orElse(property.valueIfAbsent()), random)
                            .ifPresent(value -> edits.add(new Edit(values.with(name, value), name, value)));
            }
        });
        return edits;
    }

    private static Optional<Value> other(Property property, Value value, Random random) {
        String text = value.toString();
        String stem = text.substring(0, Math.max(0, text.length() - 1));
        List<Value> candidates = new ArrayList<>(
                switch (property.kind()) {
                    case TEXT -> List.<Value>of(new Text(stem + "Q"), new Text(stem + "J"));
                    case DIGITS ->
                        text.isEmpty() ? List.<Value>of() : List.<Value>of(new Text(stem + "3"), new Text(stem + "4"));
                    case ENUM ->
                        property.choices().keySet().stream()
                                .<Value>map(Text::new)
                                .toList();
                    case FLAG -> List.<Value>of(Flag.TRUE, Flag.FALSE);
                    case NUMBER -> List.<Value>of(Decimal.of(6), Decimal.of(7));
                    case DECIMAL -> List.<Value>of(new Decimal(new BigDecimal("7.5")));
                    case LANGUAGE, STRUCT, LIST -> List.<Value>of();
                });
        candidates.remove(value);
        return candidates.isEmpty() ? Optional.empty() : Optional.of(candidates.get(random.nextInt(candidates.size())));
    }
}
