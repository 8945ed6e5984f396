package dev.abapformats.engine.merge;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.compare.AuthoredLeftovers;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.merge.model.TreeMerge;
import dev.abapformats.engine.merge.model.TreeMerge.Tree;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.LineMerge;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.repository.ObjectVersion;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Merges what the two sides hold beyond the model, where they are in one format. A remainder is private to that format,
 * so none is trusted until it has been written and read back, and holds just what the merged leftovers say.
 */
record Remainders(MergeWriter writer) {

    /** The merged model, with a remainder that has both sides' changes. */
    AbapObject merge(AbapObject model, Three<ObjectVersion> versions, Conflicts conflicts) {
        Three<Remainder> remainders = versions.map(version ->
                version.hasFormatOf(versions.ours()) ? version.object().remainder() : Remainder.NONE);
        Three<Struct> leftovers = remainders.map(AuthoredLeftovers::valuesOf);
        if (leftovers.theirs().equals(leftovers.base()) || leftovers.theirs().equals(leftovers.ours())) {
            return derivesMore(versions)
                    ? fitting(model, leftovers.ours(), Stream.of(remainders.theirs()))
                            .orElse(model)
                    : model;
        }
        Conflicts found = conflicts.trial();
        Struct expected = new TreeMerge(ModelPath.ROOT, null, Tree.CONTENT, found).members(leftovers);
        Struct data = new TreeMerge(ModelPath.ROOT, null, Tree.NOTES, conflicts.trial())
                .members(remainders.map(Remainder::data));
        Remainder joined = new Remainder(remainders.ours().format(), data, List.of());
        Optional<AbapObject> fitting =
                fitting(model, expected, Stream.of(remainders.theirs(), remainders.ours(), joined));
        if (fitting.isPresent() && found.isEmpty()) {
            return fitting.get();
        }
        Optional<AbapObject> byLines = byLines(versions, conflicts.trial()).filter(object -> holds(object, model));
        if (byLines.isPresent()) {
            return byLines.get().withPackage(model.packageName());
        }
        if (found.isEmpty()) {
            found.add(
                    Kind.CHANGED,
                    "",
                    leftovers.map(Optional::of),
                    "Both sides changed content that only this format has, and the changes cannot be joined.");
        }
        conflicts.adopt(found);
        return fitting.orElseGet(() -> model.withRemainder(conflicts.preferred(remainders)));
    }

    /** A system derives rows from what changed, above all from code, and not every one of them can be renewed. */
    private static boolean derivesMore(Three<ObjectVersion> versions) {
        Three<AbapObject> objects = versions.map(ObjectVersion::object);
        Three<Map<String, String>> sources = objects.map(AbapObject::sources);
        return versions.base().hasFormatOf(versions.ours())
                && sources.base().equals(sources.ours())
                && (!sources.base().equals(sources.theirs()) || holds(objects.ours(), objects.base()));
    }

    /** The model with the first remainder that gives these leftovers. */
    private Optional<AbapObject> fitting(AbapObject model, Struct leftovers, Stream<Remainder> candidates) {
        return candidates
                .flatMap(candidate -> writer.trial(model.withRemainder(candidate)).stream())
                .filter(object ->
                        AuthoredLeftovers.valuesOf(object.remainder()).equals(leftovers) && holds(object, model))
                .findFirst();
    }

    /** What git would make of the files, if it meets no conflict. */
    private Optional<AbapObject> byLines(Three<ObjectVersion> versions, Conflicts found) {
        if (!versions.base().hasFormatOf(versions.ours())) {
            return Optional.empty();
        }
        Three<Map<String, Bytes>> files =
                versions.map(version -> version.files().files());
        Map<String, Bytes> merged = new TreeMap<>();
        for (String name : Three.keysOf(files)) {
            Three<Optional<Bytes>> contents = Three.at(files, name);
            if (contents.agreed().isEmpty() && !contents.all(Optional::isPresent)) {
                return Optional.empty();
            }
            contents.agreed()
                    .orElseGet(() -> Optional.of(LineMerge.mergeFile(name, contents.map(Optional::orElseThrow), found)))
                    .ifPresent(content -> merged.put(name, content));
        }
        return found.isEmpty() ? writer.read(versions.ours().object(), merged) : Optional.empty();
    }

    private static boolean holds(AbapObject object, AbapObject model) {
        return ModelComparison.authored(model, object).isEmpty();
    }
}
