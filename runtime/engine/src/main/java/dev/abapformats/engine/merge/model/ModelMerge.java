package dev.abapformats.engine.merge.model;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Struct;
import dev.abapformats.engine.merge.rules.Conflicts;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.merge.source.SourceMerge;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Merges the properties, translations and sources of an object. Its package and remainder stay ours. */
public final class ModelMerge {
    private ModelMerge() {}

    /** The merged object. Where there are conflicts, it has what the preferred side has. */
    public static AbapObject of(Three<AbapObject> versions, Conflicts conflicts) {
        Three<AbapObject> objects = versions.map(Vocabulary::canonical);
        AbapObject merged = parts(objects, conflicts);
        if (conflicts.hasRescued()) {
            merged = parts(objects, conflicts.trial());
        }
        if (conflicts.areOpen()) {
            return merged;
        }
        Set<String> faults = ConsistencyCheck.of(merged);
        if (!faults.isEmpty()) {
            faults.removeAll(ConsistencyCheck.of(objects.ours()));
            faults.removeAll(ConsistencyCheck.of(objects.theirs()));
        }
        SourceMerge.danglingNames(objects, merged)
                .forEach(name -> faults.add("The code of one side uses " + name + ", which the other deleted."));
        faults.forEach(fault -> conflicts.add(Kind.BROKEN, "", objects.map(object -> Optional.empty()), fault));
        return faults.isEmpty()
                ? merged
                : conflicts.preferred(objects).withPackage(merged.packageName()).withRemainder(merged.remainder());
    }

    private static AbapObject parts(Three<AbapObject> objects, Conflicts conflicts) {
        AbapObject ours = objects.ours();
        Three<Struct> versions = objects.map(AbapObject::properties);
        Struct properties = new TreeMerge(
                        "", Vocabulary.of(ours.key().type()).orElse(null), TreeMerge.Tree.CONTENT, conflicts)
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
