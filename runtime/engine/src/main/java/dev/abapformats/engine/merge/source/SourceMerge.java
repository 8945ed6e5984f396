package dev.abapformats.engine.merge.source;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.engine.check.consistency.Spot;
import dev.abapformats.engine.merge.rules.Authored;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.LineMerge;
import dev.abapformats.engine.merge.rules.MovedLines;
import dev.abapformats.engine.merge.rules.Renames;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.abap.FunctionSource;
import dev.abapformats.toolkit.abap.SignatureBlock;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.abap.Syntax;
import dev.abapformats.toolkit.text.TextFiles;
import dev.abapformats.toolkit.vocabulary.Property;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Merges the source that has one role in an object. */
public final class SourceMerge implements Conflicts.Named<String> {
    private final ObjectKey key;
    private final String role;
    private final Struct properties;
    private final Conflicts conflicts;

    private SourceMerge(ObjectKey key, String role, Struct properties, Conflicts conflicts) {
        this.key = key;
        this.role = role;
        this.properties = properties;
        this.conflicts = conflicts;
    }

    /** All sources of an object, given its merged properties. */
    public static Map<String, String> of(Three<AbapObject> objects, Struct properties, Conflicts conflicts) {
        Three<Map<String, String>> sources = objects.map(AbapObject::sources);
        Map<String, String> merged = new TreeMap<>();
        Three<Map<String, Set<String>>> bodies = objects.map(SourceMerge::bodiesOf);
        for (String role : Three.keysOf(sources)) {
            SourceMerge merge =
                    new SourceMerge(objects.ours().key(), role, properties, conflicts.at(new Spot.InSource(role, 1)));
            if (isPassedOn(role, bodies)
                    && objects.map(object -> wholeFunction(role, object))
                            .agreed()
                            .isEmpty()) {
                merge.conflicts.add(
                        Kind.CHANGED,
                        role,
                        Three.at(sources, role).map(text -> text.map(Text::new)),
                        Renames.PASSED_ON);
                conflicts.preferred(Three.at(sources, role)).ifPresent(text -> merged.put(role, text));
            } else {
                merge.mergeIfAny(Three.at(sources, role)).ifPresent(text -> merged.put(role, text));
            }
        }
        return merged;
    }

    /** The statements of each function, by the role of its source. */
    private static Map<String, Set<String>> bodiesOf(AbapObject object) {
        Map<String, Set<String>> bodies = new TreeMap<>();
        object.sources().forEach((role, text) -> {
            if (role.startsWith(Sources.FUNCTION)) {
                bodies.put(
                        role,
                        statementsOf(text).stream()
                                .filter(line -> !line.toUpperCase(Locale.ROOT).matches("(END)?FUNCTION\\b.*|\\*.*"))
                                .collect(Collectors.toSet()));
            }
        });
        return bodies;
    }

    /** Whether a side has taken statements from a function, and has most of its old ones under another name. */
    private static boolean isPassedOn(String role, Three<Map<String, Set<String>>> bodies) {
        Set<String> old = bodies.base().getOrDefault(role, Set.of());
        return Stream.of(bodies.ours(), bodies.theirs())
                .filter(side -> !side.getOrDefault(role, old).containsAll(old))
                .flatMap(side -> side.entrySet().stream())
                .filter(other -> !other.getKey().equals(role)
                        && !other.getValue().equals(bodies.base().get(other.getKey())))
                .anyMatch(other ->
                        2 * old.stream().filter(other.getValue()::contains).count() >= old.size());
    }

    private static List<Object> wholeFunction(String role, AbapObject object) {
        String type = object.key().type();
        Property declared =
                Vocabulary.of(type).flatMap(root -> root.find("functions")).orElse(null);
        return List.of(
                Sources.parts(type, role, object.sources().getOrDefault(role, "")),
                functionOf(role, object.properties()).map(function -> Authored.of(function, declared)));
    }

    private static Optional<Struct> functionOf(String role, Struct properties) {
        return properties.list("functions").stream()
                .filter(function -> role.equals(Sources.FUNCTION + function.text("name")))
                .findFirst();
    }

    private static boolean isAbap(ObjectKey key, String role) {
        return Syntax.ofType(key.type()) == Syntax.ABAP && !role.startsWith(Sources.SCREEN);
    }

    /** A role with a name, such as a function's, comes and goes. Any other is always there, if only empty. */
    private Optional<String> mergeIfAny(Three<Optional<String>> versions) {
        int slash = role.indexOf('/');
        if (slash >= 0) {
            String name = role.substring(slash + 1);
            return versions.base().isEmpty() && conflicts.isDismissed(name)
                    ? conflicts.preferred(versions)
                    : conflicts.merge(role, name, versions, this);
        }
        return versions.agreed().orElseGet(() -> {
            String merged = merge(versions.map(text -> text.orElse("")));
            return merged.isBlank() && !versions.bothSides(Optional::isPresent)
                    ? Optional.empty()
                    : Optional.of(merged);
        });
    }

    @Override
    public boolean same(String one, String other) {
        return Sources.parts(key.type(), role, one).equals(Sources.parts(key.type(), role, other));
    }

    @Override
    public Value show(String text) {
        return new Text(text);
    }

    @Override
    public String merge(Three<String> texts) {
        return texts.agreed().orElseGet(() -> {
            Three<String> closed = texts.map(TextFiles::withFinalNewline);
            String merged = isAbap(key, role) ? abap(closed) : LineMerge.merge(role, closed, conflicts);
            boolean isOpen =
                    !texts.map(text -> text.isEmpty() || text.endsWith("\n")).agreedOrOurs();
            return isOpen && merged.endsWith("\n") ? merged.substring(0, merged.length() - 1) : merged;
        });
    }

    private String abap(Three<String> texts) {
        Conflicts found = conflicts.trial();
        Optional<String> byParts = function(texts, found).or(() -> byParts(texts, found));
        String merged = byParts.orElseGet(() -> LineMerge.merge(role, texts, found));
        conflicts.adopt(found);
        if (!found.isEmpty()) {
            return merged;
        }
        // A line may have left its procedure, and lines alone cannot tell one procedure from another.
        Optional<String> astray = byParts.isPresent()
                ? new MovedLines<>(texts.map(SourceMerge::statementsOf), statementsOf(merged)).doubledOrRevived()
                : Procedures.misplaced(texts, merged);
        astray.ifPresent(what -> conflicts.add(
                Kind.ORDER,
                role,
                texts.map(_ -> Optional.empty()),
                "One side moved or renamed what the other moved, changed or deleted: " + what));
        return astray.isPresent() ? conflicts.preferred(texts) : merged;
    }

    /** The last link of a chain ends differently from the others, so the end of a line does not count. */
    private static List<String> statementsOf(String source) {
        return source.lines()
                .map(line -> line.strip().replaceFirst(",$", "."))
                .filter(line -> line.endsWith("."))
                .toList();
    }

    private Optional<String> byParts(Three<String> texts, Conflicts found) {
        Map<String, String> chains = new HashMap<>();
        Optional<Part> base = Outliner.outline(texts.base(), chains);
        // A link that both sides added may be all that ties one side's chain to the base's.
        Set<String> old = Set.copyOf(chains.values());
        for (String side : List.of(texts.ours(), texts.theirs())) {
            Outliner.outline(side, chains);
            chains.values().retainAll(old);
        }
        Three<Optional<Part>> outlines =
                new Three<>(base, Outliner.outline(texts.ours(), chains), Outliner.outline(texts.theirs(), chains));
        if (!outlines.all(Optional::isPresent)) {
            return Optional.empty();
        }
        Three<Part> parts = outlines.map(Optional::orElseThrow);
        // Loose code is known only by its number, which another piece of it would shift.
        Three<Long> codes = parts.map(whole -> whole.parts().stream()
                .filter(part -> part.kind() == Part.Kind.CODE)
                .count());
        return codes.bothSides(codes.base()::equals)
                ? Optional.of(
                        PartMerge.ofSource(new FollowedRenames(role, found).applyTo(parts), role, key.name(), found)
                                .write())
                : Optional.empty();
    }

    /** The comment block that shows a function's signature is generated, so it follows the merged signature. */
    private Optional<String> function(Three<String> texts, Conflicts found) {
        if (!role.startsWith(Sources.FUNCTION)) {
            return Optional.empty();
        }
        Three<Optional<FunctionSource>> split = texts.map(FunctionSource::split);
        if (!split.all(Optional::isPresent)) {
            return Optional.empty();
        }
        Three<FunctionSource> sources = split.map(Optional::orElseThrow);
        Three<String> statements = sources.map(source -> source.head().substring(0, blockStart(source)));
        Three<String> blocks = sources.map(source -> source.head().substring(blockStart(source)));
        return Optional.of(LineMerge.merge(role, sources.map(FunctionSource::prologue), found)
                + LineMerge.merge(
                        role, statements, found.below(linesIn(sources.ours().prologue())))
                + blocks.agreed().orElseGet(() -> signatureLike(blocks.ours()))
                + LineMerge.merge(
                        role,
                        sources.map(FunctionSource::body),
                        found.below(linesIn(
                                sources.ours().prologue() + sources.ours().head()))));
    }

    private static int linesIn(String text) {
        return (int) text.lines().count();
    }

    private static int blockStart(FunctionSource source) {
        int above = source.head().indexOf("\n*\"");
        return above < 0 ? source.head().length() : above + 1;
    }

    private String signatureLike(String block) {
        return functionOf(role, properties)
                .map(function -> SignatureBlock.render(function, block.contains("Schnittstelle:") ? "de" : "en"))
                .orElse(block);
    }
}
