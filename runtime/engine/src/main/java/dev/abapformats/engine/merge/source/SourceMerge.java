package dev.abapformats.engine.merge.source;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.LineMerge;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.toolkit.abap.FunctionSource;
import dev.abapformats.toolkit.abap.SignatureBlock;
import dev.abapformats.toolkit.abap.Sources;
import dev.abapformats.toolkit.abap.Syntax;
import dev.abapformats.toolkit.text.TextFiles;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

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
        for (String role : Three.keysOf(sources)) {
            new SourceMerge(objects.ours().key(), role, properties, conflicts)
                    .mergeIfAny(Three.at(sources, role))
                    .ifPresent(text -> merged.put(role, text));
        }
        return merged;
    }

    /** The names that one side removed from an object's ABAP code, and that the other side's changes use. */
    public static Set<String> danglingNames(Three<AbapObject> objects, AbapObject merged) {
        return objects.map(AbapObject::sources).agreed().isPresent()
                ? Set.of()
                : symbolsOf(merged).danglingBeyond(objects.map(SourceMerge::symbolsOf));
    }

    private static SourceSymbols symbolsOf(AbapObject object) {
        return new SourceSymbols(object.sources().entrySet().stream()
                .filter(source -> isAbap(object.key(), source.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining("\n")));
    }

    private static boolean isAbap(ObjectKey key, String role) {
        return Syntax.ofType(key.type()) == Syntax.ABAP && !role.startsWith(Sources.SCREEN);
    }

    /** A role with a name, such as a function's, comes and goes. Any other is always there, if only empty. */
    private Optional<String> mergeIfAny(Three<Optional<String>> versions) {
        int slash = role.indexOf('/');
        if (slash >= 0) {
            return conflicts.merge(role, role.substring(slash + 1), versions, this);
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

    /** By parts; and where these conflict, by lines, which can follow an edit into a renamed or moved part. */
    private String abap(Three<String> texts) {
        Three<SourceSymbols> before = texts.map(SourceSymbols::new);
        Conflicts ofParts = conflicts.trial();
        Optional<String> byParts = function(texts, ofParts).or(() -> byParts(texts, ofParts));
        String merged = byParts.orElseGet(() -> LineMerge.merge(role, texts, ofParts));
        if (byParts.isPresent() && !ofParts.isEmpty()) {
            Conflicts ofLines = conflicts.trial();
            String byLines = LineMerge.merge(role, texts, ofLines);
            if (ofLines.isEmpty()
                    && new SourceSymbols(byLines).faultBeyond(before).isEmpty()) {
                return byLines;
            }
        }
        conflicts.adopt(ofParts);
        Optional<String> fault = ofParts.areOpen() ? Optional.empty() : new SourceSymbols(merged).faultBeyond(before);
        if (fault.isPresent()) {
            conflicts.add(Kind.BROKEN, role, texts.map(text -> Optional.empty()), fault.get());
            return conflicts.preferred(texts);
        }
        return merged;
    }

    private Optional<String> byParts(Three<String> texts, Conflicts found) {
        Map<String, String> chains = new HashMap<>();
        Optional<Part> base = Outliner.outline(texts.base(), chains);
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
                ? Optional.of(new PartMerge(role + ": ", role, key.name(), found)
                        .merge(parts)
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
                + LineMerge.merge(role, statements, found)
                + blocks.agreed().orElseGet(() -> signatureLike(blocks.ours()))
                + LineMerge.merge(role, sources.map(FunctionSource::body), found));
    }

    private static int blockStart(FunctionSource source) {
        int above = source.head().indexOf("\n*\"");
        return above < 0 ? source.head().length() : above + 1;
    }

    private String signatureLike(String block) {
        return properties.list("functions").stream()
                .filter(function -> role.equals(Sources.FUNCTION + function.text("name")))
                .findFirst()
                .map(function -> SignatureBlock.render(function, block.contains("Schnittstelle:") ? "de" : "en"))
                .orElse(block);
    }
}
