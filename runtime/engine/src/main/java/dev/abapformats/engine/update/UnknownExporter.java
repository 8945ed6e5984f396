package dev.abapformats.engine.update;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.engine.carry.ReleasedMappings;
import dev.abapformats.engine.plan.Reconciler;
import dev.abapformats.engine.plugin.Findings;
import dev.abapformats.engine.projection.Losses;
import dev.abapformats.engine.projection.Overlay;
import dev.abapformats.engine.projection.PathFilter;
import dev.abapformats.engine.projection.Projection;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.toolkit.types.ObjectTypes;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a source would show of the target, if nothing is known of the tool that wrote it. That may export no objects of
 * some types; and if it was our first release, it wrote no parts of some kinds.
 */
public final class UnknownExporter implements Reconciler {
    private static final String OPTIONAL = "optional";

    private final OpenRepository source;
    private final OpenRepository target;
    private final ReleasedMappings late;
    private final Set<String> types;
    private final Map<String, Boolean> exported = new ConcurrentHashMap<>();

    public UnknownExporter(OpenRepository source, OpenRepository target) {
        this.source = source;
        this.target = target;
        this.late = new ReleasedMappings(1, source.format(), target.format());
        this.types = source.keys().map(ObjectKey::type).collect(Collectors.toSet());
    }

    @Override
    public AbapObject overlay(AbapObject old, AbapObject incoming, Findings findings) {
        AbapObject seen =
                Projection.of(old, target, source.versionOf(old.key())).held().orElse(old);
        String language = incoming.originalLanguage();
        if (!language.isEmpty()
                && language.equals(seen.originalLanguage())
                && !language.equals(old.originalLanguage())) {
            findings.add(Diagnostic.info(
                            Codes.KEPT,
                            "The original language stays " + old.originalLanguage() + ", since "
                                    + source.format().id() + " gives all objects its main language.")
                    .withDetail("The source's texts are in " + language + ".")
                    .at("header.originalLanguage"));
        }
        return Overlay.of(
                old,
                source.format().isPartial() ? seen : withoutUnexportedParts(old, seen, incoming, findings),
                incoming);
    }

    /** Whether an object of the target that the source lacks was deleted there. */
    public boolean hasDeleted(ObjectKey key) {
        if (PackageObjects.is(key) && source.facts().packages().containsKey(key.name())) {
            return false;
        }
        ObjectVersion existing = target.versionOf(key).places().getFirst();
        try {
            return Projection.wouldList(existing, source) && (source.hasFormatOf(target) || wouldExport(existing));
        } catch (FormatException cannotTell) {
            return false;
        }
    }

    private boolean wouldExport(ObjectVersion existing) {
        String type = existing.key().type();
        return source.format().supports(type)
                && (types.contains(type) || !isOptional(type))
                && Projection.of(existing, source.versionOf(existing.key()))
                        .held()
                        .filter(seen -> !Losses.wouldHarm(existing.object(), seen))
                        .isPresent();
    }

    /** Whether a type declares that many tools do not export it, in any format or in one of these two. */
    private boolean isOptional(String type) {
        String export =
                ObjectTypes.of(type).map(declared -> declared.note("export")).orElse("");
        return export.equals(OPTIONAL)
                || Stream.of(source, target)
                        .anyMatch(side ->
                                export.equals(OPTIONAL + " in " + side.format().id()));
    }

    private AbapObject withoutUnexportedParts(AbapObject old, AbapObject seen, AbapObject incoming, Findings findings) {
        PathFilter mask =
                new PathFilter((path, value) -> isLatePart(seen.key().type(), path, value) && !isExported(path));
        AbapObject shown = mask.apply(seen, incoming);
        mask.hiddenPaths().stream()
                .filter(path -> has(old, path))
                .forEach(path -> findings.add(
                        Diagnostic.info(Codes.KEPT, "Not removed, since no object of the source has any: " + path + ".")
                                .at(path)));
        // Screens without fields, say, were written by the first mappings, which knew no other late value of a screen.
        Set<String> holders = mask.hiddenPaths().stream()
                .map(UnknownExporter::parentOf)
                .filter(parent -> !parent.isEmpty())
                .collect(Collectors.toSet());
        return holders.isEmpty()
                ? shown
                : new PathFilter((path, value) -> holders.contains(parentOf(path))
                                && late.isLate(seen.key().type(), path))
                        .apply(shown, incoming);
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
            values = values.flatMap(UnknownExporter::structsIn).flatMap(struct -> struct.get(name).stream());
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
