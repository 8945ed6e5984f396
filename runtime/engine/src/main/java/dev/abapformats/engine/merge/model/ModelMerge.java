package dev.abapformats.engine.merge.model;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.engine.check.consistency.Consistency;
import dev.abapformats.engine.check.consistency.Inconsistency;
import dev.abapformats.engine.check.consistency.Spot;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.LineMerge;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.merge.source.SourceMerge;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Merges the properties, translations and sources of an object. Its package and remainder stay ours. */
public final class ModelMerge {
    private ModelMerge() {}

    /** The merged object. Where there are conflicts, it has what the preferred side has. */
    public static AbapObject of(Three<AbapObject> versions, Conflicts conflicts) {
        Three<AbapObject> given = versions.map(Vocabulary::canonical);
        Three<AbapObject> objects = NumberedParts.apart(given, conflicts);
        AbapObject merged = parts(objects, conflicts);
        if (conflicts.hasRescued()) {
            merged = parts(objects, conflicts.trial());
        }
        if (conflicts.areOpen()) {
            return merged;
        }
        Three<Consistency> checks = objects.map(Consistency::new);
        Consistency result = new Consistency(merged);
        List<Inconsistency> faults = new ArrayList<>(result.faultsBeyond(checks.ours(), checks.theirs()));
        if (conflicts.isEmpty() && faults.isEmpty()) {
            faults.addAll(result.revived(checks.base(), checks.ours(), checks.theirs()));
        }
        if (faults.isEmpty()) {
            return merged;
        }
        AbapObject preferred = conflicts.preferred(given);
        Map<String, String> sources = new TreeMap<>(merged.sources());
        for (Inconsistency fault : faults) {
            report(fault, merged, given.ours(), conflicts);
            if (fault.spot() instanceof Spot.InSource(String role, int _)) {
                sources.compute(role, (_, _) -> preferred.sources().get(role));
            }
        }
        AbapObject mended = merged.withSources(sources);
        return sources.keySet().equals(merged.sources().keySet())
                        && new Consistency(mended)
                                .faultsBeyond(checks.ours(), checks.theirs())
                                .isEmpty()
                ? mended
                : preferred.withPackage(merged.packageName()).withRemainder(merged.remainder());
    }

    private static void report(Inconsistency fault, AbapObject merged, AbapObject ours, Conflicts conflicts) {
        Three<Optional<Value>> nothing = new Three<>(Optional.empty(), Optional.empty(), Optional.empty());
        String message = "Merged, the object would be broken. " + fault.message();
        switch (fault.spot()) {
            case Spot.InProperties(ModelPath path) ->
                conflicts.at(path).add(Kind.BROKEN, path.toString(), nothing, message);
            case Spot.InSource(String role, int line) -> {
                int above = LineMerge.linesAbove(
                        line,
                        merged.sources().getOrDefault(role, ""),
                        ours.sources().getOrDefault(role, ""));
                conflicts.at(new Spot.InSource(role, above + 1)).add(Kind.BROKEN, role, nothing, message);
            }
        }
    }

    private static AbapObject parts(Three<AbapObject> objects, Conflicts conflicts) {
        AbapObject ours = objects.ours();
        Three<Struct> versions = objects.map(AbapObject::properties);
        Struct properties = new TreeMerge(
                        ModelPath.ROOT,
                        Vocabulary.of(ours.key().type()).orElse(null),
                        TreeMerge.Tree.CONTENT,
                        conflicts)
                .members(versions);
        properties = Renumbering.withCounts(Renumbering.withSerials(properties, ours), versions, ours);
        Map<String, Struct> translations = new TreeMap<>(new TranslationMerge(conflicts).merge(objects, properties));
        translations.replaceAll((language, texts) -> Renumbering.withCounts(
                texts, objects.map(object -> object.translations().getOrDefault(language, Struct.EMPTY)), ours));
        return Vocabulary.canonical(ours.withProperties(properties)
                .withTranslations(translations)
                .withSources(SourceMerge.of(objects, properties, conflicts)));
    }
}
