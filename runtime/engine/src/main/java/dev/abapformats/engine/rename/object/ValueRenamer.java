package dev.abapformats.engine.rename.object;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Place;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.rename.names.NameDeclarations.Line;
import dev.abapformats.engine.rename.names.NodeKeys;
import dev.abapformats.toolkit.dictionary.WebTree;
import dev.abapformats.toolkit.tree.Shape;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Property.Trait;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Renames in an object's properties, and in the keys that its translations repeat. */
final class ValueRenamer {
    private static final String NONE = "-";
    private static final Pattern VERSIONED = Pattern.compile("(.+)_\\d{4}");

    private final Scope scope;
    private final Map<ModelPath, List<Reference>> references;
    private final Map<String, List<Line>> declared;
    private final List<String> faults;
    private final Map<ModelPath, String> renamed = new HashMap<>();

    /** @param faults takes a sentence for each value that becomes too long */
    ValueRenamer(Scope scope, Map<ModelPath, List<Reference>> references, List<String> faults) {
        this.scope = scope;
        this.references = references;
        this.faults = faults;
        this.declared = scope.declarations().all("at").stream().collect(Collectors.groupingBy(line -> line.word(0)));
    }

    Struct properties() {
        Struct properties = scope.object().properties();
        Struct result = (Struct) walk(properties, properties, shape(), ModelPath.ROOT, false);
        // A node that has moved is another one, and a format makes its ids from its path.
        ObjectKey key = scope.object().key();
        for (Line tree : scope.declarations().all("tree")) {
            result = key.equals(scope.names().keyOf(key)) ? result : result.without(tree.word(1));
            result = result.get(tree.word(0)).equals(properties.get(tree.word(0)))
                    ? result
                    : result.without(tree.word(2));
        }
        return result;
    }

    /** To be asked after {@link #properties}. */
    Struct translation(Struct texts) {
        return (Struct) walk(texts, texts, shape(), ModelPath.ROOT, true);
    }

    private Shape shape() {
        return Vocabulary.shapeOf(scope.object().key().type());
    }

    private Value walk(Value value, Struct parent, Shape shape, ModelPath path, boolean isTranslation) {
        return switch (value) {
            case Struct struct -> {
                Map<String, Value> members = new LinkedHashMap<>();
                struct.members()
                        .forEach((name, member) -> members.put(
                                name, walk(member, struct, shape.member(name), path.member(name), isTranslation)));
                yield Struct.of(members);
            }
            case ValueList list -> {
                List<Value> items = new ArrayList<>();
                shape.itemsOf(list)
                        .forEach((id, item) -> items.add(walk(item, parent, shape, path.item(id), isTranslation)));
                yield new ValueList(items);
            }
            case Text(String text) ->
                new Text(isTranslation ? translated(text, shape, path) : rename(text, parent, shape, path));
            default -> value;
        };
    }

    private String translated(String text, Shape shape, ModelPath path) {
        if (!is(shape, Trait.TRANSLATABLE)) {
            return renamed.containsKey(path)
                    ? renamed.get(path)
                    : declaredIn(text, Struct.EMPTY, path).result();
        }
        Word.in(text).stream()
                .filter(word -> scope.names().isOld(word.name()))
                .forEach(word -> scope.doubts().addLabelled(Doubt.TEXT, "", text, word));
        return text;
    }

    private String rename(String text, Struct parent, Shape shape, ModelPath path) {
        Edits edits = declaredIn(text, parent, path);
        for (Reference reference : references.getOrDefault(path, List.of())) {
            follow(reference, edits);
        }
        for (Word word : Word.in(text)) {
            if (!edits.isSettled(word) && scope.names().isOld(word.name())) {
                if (!is(shape, Trait.TRANSLATABLE)) {
                    scope.staying().add(word.name());
                }
                if (!word.isComponentIn(text) && !isComponent(path)) {
                    Doubt doubt = is(shape, Trait.TRANSLATABLE) || is(shape, Trait.DERIVED) ? Doubt.TEXT : Doubt.VALUE;
                    scope.doubts().add(doubt, new Place.InValue(path, word.offset()), word.name());
                }
            } else if (!edits.isSettled(word)
                    && !is(shape, Trait.TRANSLATABLE)
                    && (isVersionOfOld(word) || isLongNameOfNode(word))) {
                scope.doubts().add(Doubt.VALUE, new Place.InValue(path, word.offset()), word.name());
            }
        }
        String result = edits.result();
        if (!result.equals(text)) {
            renamed.put(path, result);
            checkLength(text, result, shape, path);
        }
        return result;
    }

    /** A system calls what it generates for a service after that, with the version behind it. */
    private boolean isVersionOfOld(Word word) {
        Matcher versioned = VERSIONED.matcher(word.name());
        return versioned.matches()
                && scope.names().isOld(versioned.group(1))
                && scope.names().ofWord(word.name()).isEmpty();
    }

    /** An ICF node's name may be the start of a longer one, under which it is reached. */
    private boolean isLongNameOfNode(Word word) {
        return !scope.declarations().all("tree").isEmpty()
                && word.name().length() > WebTree.NODE_NAME_LENGTH
                && scope.own().containsKey(word.name().substring(0, WebTree.NODE_NAME_LENGTH));
    }

    /** A value that is a whole name was checked as that. */
    private void checkLength(String text, String result, Shape shape, ModelPath path) {
        if (shape instanceof Property property
                && property.limit() > 0
                && result.length() > Math.max(property.limit(), text.length())
                && !scope.names().isOld(NameSyntax.upper(text))
                && !property.is(Trait.DERIVED)) {
            faults.add("The value " + result + " of " + path + " would have " + result.length()
                    + " characters, but may have only " + property.limit() + ".");
        }
    }

    private void follow(Reference reference, Edits edits) {
        String old = reference.symbol().name();
        int offset = reference.place().offset();
        if (scope.isScreenVariable(reference)) {
            if (scope.names().isOld(old)) {
                scope.doubts().add(Doubt.VALUE, reference.place(), old);
            }
            return;
        }
        Optional<String> name = reference.symbol().kind().equals(SymbolKind.ANY)
                ? scope.newNameOfLiteral(old)
                : scope.newNameOf(reference);
        if (name.isPresent()) {
            edits.rename(offset, old, name.get());
        } else if (reference.role().isRequired()) {
            edits.settle(offset, old);
        }
    }

    private boolean isComponent(ModelPath path) {
        return declared.getOrDefault(path.withoutItems(), List.of()).stream()
                .anyMatch(line -> line.word(1).equals(NONE));
    }

    private Edits declaredIn(String text, Struct parent, ModelPath path) {
        Edits edits = new Edits(text);
        ObjectKey key = scope.object().key();
        String place = path.withoutItems();
        for (Line line : declared.getOrDefault(place, List.of())) {
            if (line.holds(member -> member.equals("@name") ? key.name() : parent.text(member))) {
                apply(line, edits);
            }
        }
        if (scope.declarations().all("tree").stream()
                .anyMatch(line -> line.word(0).equals(place))) {
            edits.put(0, text.length(), NodeKeys.pathOf(key.type(), text, scope.names()));
        }
        return edits;
    }

    private void apply(Line line, Edits edits) {
        String kind = line.word(1);
        if (kind.equals("own")) {
            scope.renameOwn(edits);
        } else if (!kind.equals(NONE)) {
            Matcher found = Pattern.compile(line.word(2).equals("as") ? line.word(3) : "^([\\w/$]+)")
                    .matcher(NameSyntax.upper(edits.text()));
            while (found.find()) {
                String old = found.group(1);
                Optional<String> name = kind.equals(SymbolKind.ANY.code())
                        ? scope.names().ofWord(old)
                        : scope.names().of(kind, old);
                name.ifPresent(to -> edits.renameInKey(found.start(1), old, to));
                name.filter(to -> !to.equals(old)).ifPresent(to -> scope.used().putIfAbsent(old, to));
            }
        }
    }

    private static boolean is(Shape shape, Trait trait) {
        return shape instanceof Property property && property.is(trait);
    }
}
