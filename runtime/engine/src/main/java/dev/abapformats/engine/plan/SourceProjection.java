package dev.abapformats.engine.plan;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.source.PartialFormat;
import dev.abapformats.engine.carry.ReleasedMappings;
import dev.abapformats.engine.plugin.Context;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.plugin.GuardedFormat;
import dev.abapformats.engine.plugin.Lookup;
import dev.abapformats.engine.projection.PathFilter;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the source would show of the target's objects. Only what it would show, and does not, was deleted. */
public final class SourceProjection {

    /** What is known of the tool that wrote the source. */
    public enum Author {
        /** Nothing. It may export no objects of some types, and no parts of some kinds. */
        UNKNOWN,
        /** It was a conversion with the mappings at hand. */
        CONVERSION,
        /** It was a conversion with the formats' first mappings. */
        FIRST_CONVERSION
    }

    private final OpenRepository source;
    private final OpenRepository earlier;
    private final Lookup earlierObjects;
    private final Author author;
    private final ReleasedMappings late;
    private final Set<String> types;
    private final Map<String, Boolean> exported = new ConcurrentHashMap<>();

    /** A view of the objects of {@code earlier}, whose formats find others in {@code earlierObjects}. */
    public SourceProjection(OpenRepository source, OpenRepository earlier, Lookup earlierObjects, Author author) {
        this.source = source;
        this.earlier = earlier;
        this.earlierObjects = earlierObjects;
        this.author = author;
        this.late = new ReleasedMappings(source.format(), earlier.format());
        this.types = source.objects().stream().map(entry -> entry.key().type()).collect(Collectors.toSet());
    }

    Lookup earlierObjects() {
        return earlierObjects;
    }

    /** Whether the source would list an object of the target, as far as its type and place tell. */
    boolean wouldList(ObjectEntry entry) {
        GuardedFormat format = source.format();
        String type = entry.key().type();
        List<String> packages = earlier.facts().pathTo(entry.packageName());
        return format.partial()
                        .map(partial -> format.call(() -> partial.wouldList(source.facts(), entry.key(), packages)))
                        .orElse(true)
                && (format.id().equals(earlier.format().id())
                        || (format.supports(type) && (types.contains(type) || !late.isLate(type))));
    }

    /** What the source's format would make of an object; empty if it has no form for it. */
    public Optional<AbapObject> stored(AbapObject old) {
        GuardedFormat format = source.format();
        if (old.isOpaque() || !format.supports(old.key().type())) {
            return Optional.empty();
        }
        if (!format.canWrite()) {
            return Optional.of(old);
        }
        Context context = source.trialContext(old, earlier, earlierObjects);
        try {
            Map<String, Bytes> files = format.write(old.withRemainder(Remainder.NONE), context);
            return Optional.of(format.read(new ObjectFiles(old.key(), old.packageName(), files), context));
        } catch (FormatException e) {
            if (e.diagnostic().code().equals(Codes.UNSUPPORTED_TYPE)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** What the source, whose version is {@code later}, would hold if nobody had changed the object. */
    AbapObject seen(AbapObject old, AbapObject later, Findings findings) {
        Optional<PartialFormat> partial = source.format().partial();
        if (partial.isPresent()) {
            Context context = earlier.context(earlierObjects, false, new Findings());
            return source.format().call(() -> partial.get().visiblePart(old, later, context));
        }
        return switch (author) {
            case UNKNOWN -> withoutUnexportedParts(stored(old).orElse(old), later, findings);
            case CONVERSION -> stored(old).orElse(old);
            case FIRST_CONVERSION -> withoutLate(storedAtFirst(old), later);
        };
    }

    /** A way back restores the language that a conversion relabelled. An update only takes it for relabelled. */
    void reportKeptLanguage(AbapObject merged, AbapObject later, Findings findings) {
        String kept = merged.originalLanguage();
        if (author == Author.UNKNOWN && !later.originalLanguage().isEmpty() && !kept.equals(later.originalLanguage())) {
            findings.add(Diagnostic.info(
                            Codes.KEPT,
                            "The original language stays " + kept + ", since "
                                    + source.format().id()
                                    + " gives all objects its main language. The source's texts are in "
                                    + later.originalLanguage() + ".")
                    .at("header.originalLanguage"));
        }
    }

    /** Where a late value is left out, the format assumes one, much as it did before it knew the value. */
    private AbapObject storedAtFirst(AbapObject old) {
        AbapObject reduced = withoutLate(old, AbapObject.of(old.key()));
        try {
            return stored(reduced).orElse(reduced);
        } catch (FormatException itNeedsALateValue) {
            return reduced;
        }
    }

    private AbapObject withoutLate(AbapObject object, AbapObject later) {
        return new PathFilter((path, value) -> late.isLate(object.key().type(), path)).apply(object, later);
    }

    private AbapObject withoutUnexportedParts(AbapObject seen, AbapObject later, Findings findings) {
        PathFilter mask =
                new PathFilter((path, value) -> isLatePart(seen.key().type(), path, value) && !isExported(path));
        AbapObject shown = mask.apply(seen, later);
        mask.hiddenPaths()
                .forEach(path -> findings.add(
                        Diagnostic.info(Codes.KEPT, "Not removed, since no object of the source has any: " + path + ".")
                                .at(path)));
        // Screens without fields, say, were written by the first mappings, which knew no other late value of a screen.
        Set<String> holders = mask.hiddenPaths().stream()
                .map(SourceProjection::parentOf)
                .filter(parent -> !parent.isEmpty())
                .collect(Collectors.toSet());
        return holders.isEmpty()
                ? shown
                : new PathFilter((path, value) -> holders.contains(parentOf(path))
                                && late.isLate(seen.key().type(), path))
                        .apply(shown, later);
    }

    /** A source that has a late type or part has all of it, so only the outermost is in doubt. */
    private boolean isLatePart(String type, String path, Value value) {
        String parent = parentOf(path);
        boolean isOutermost = !late.isLate(type) && (parent.isEmpty() || !late.isLate(type, parent));
        boolean isOwnText = path.indexOf('.') < 0 && value instanceof Text;
        return isOutermost && (isOwnText ? late.isLate(type, path) : hasLatePart(type, path, value));
    }

    /** Empty for a source, and for a member of the object itself or of its translation. */
    private static String parentOf(String path) {
        boolean isTop = path.startsWith(PathFilter.SOURCES) || withoutArea(path).indexOf('.') < 0;
        return isTop ? "" : path.substring(0, path.lastIndexOf('.'));
    }

    /** A part is a source or a list, such as a screen's fields. A setting within one is taken as the source gives it. */
    private boolean hasLatePart(String type, String path, Value value) {
        if ((value instanceof ValueList || path.startsWith(PathFilter.SOURCES) || isWhole(type, path))
                && late.isLate(type, path)) {
            return true;
        }
        return structsIn(value)
                .flatMap(struct -> struct.members().entrySet().stream())
                .anyMatch(member -> hasLatePart(type, path + "." + member.getKey(), member.getValue()));
    }

    private static boolean isWhole(String type, String path) {
        return Vocabulary.of(type)
                .flatMap(declared -> declared.find(path))
                .filter(property -> !property.isGroup())
                .isPresent();
    }

    /** Whether any object of the source has a value at a path. Only those of a type that may have one are read. */
    private boolean isExported(String path) {
        return exported.computeIfAbsent(
                path,
                unknown -> source.objects().stream()
                        .map(ObjectEntry::key)
                        .filter(key -> path.startsWith(PathFilter.SOURCES)
                                || Vocabulary.of(key.type())
                                        .flatMap(type -> type.find(withoutArea(path)))
                                        .isPresent())
                        .flatMap(key -> source.lookup().find(key).stream())
                        .anyMatch(object -> has(object, path)));
    }

    private static boolean has(AbapObject object, String path) {
        if (path.startsWith(PathFilter.SOURCES)) {
            return object.sources().keySet().stream().map(PathFilter::pathOf).anyMatch(path::equals);
        }
        Stream<? extends Value> values = path.startsWith(PathFilter.TRANSLATIONS)
                ? object.translations().values().stream()
                : Stream.of(object.properties());
        for (String name : withoutArea(path).split("\\.")) {
            values = values.flatMap(SourceProjection::structsIn).flatMap(struct -> struct.get(name).stream());
        }
        return values.findAny().isPresent();
    }

    private static String withoutArea(String path) {
        return path.startsWith(PathFilter.TRANSLATIONS) ? path.substring(PathFilter.TRANSLATIONS.length()) : path;
    }

    private static Stream<Struct> structsIn(Value value) {
        return value instanceof ValueList list
                ? list.structs().stream()
                : value instanceof Struct struct ? Stream.of(struct) : Stream.empty();
    }
}
