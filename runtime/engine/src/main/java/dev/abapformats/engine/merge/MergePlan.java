package dev.abapformats.engine.merge;

import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.operations.Conversion;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Outcome.Status;
import dev.abapformats.engine.compare.AuthoredLeftovers;
import dev.abapformats.engine.compare.ModelComparison;
import dev.abapformats.engine.merge.rules.Three;
import dev.abapformats.engine.plan.ConversionContext;
import dev.abapformats.engine.plan.ObjectResult;
import dev.abapformats.engine.plan.Plan;
import dev.abapformats.engine.plan.Result;
import dev.abapformats.engine.repository.ObjectVersion;
import dev.abapformats.engine.repository.OpenRepository;
import dev.abapformats.engine.repository.PackageObjects;
import dev.abapformats.engine.update.UpdateInputs;
import dev.abapformats.engine.update.UpdatePlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One merge: an update from their repository, in which the base decides who changed what. */
public final class MergePlan implements Plan {
    private final Three<OpenRepository> repositories;
    private final Ancestors bases;
    private final MergeTerms terms;
    private final boolean ignoresLayout;
    private final UpdatePlan update;
    private final MergeWriter writer;
    private final AcrossObjects acrossObjects;
    private final Map<ObjectKey, List<Conflict>> conflicts = new ConcurrentSkipListMap<>();

    public MergePlan(
            ConversionContext context, UpdateInputs inputs, Ancestors bases, MergeTerms terms, boolean ignoresLayout) {
        this.ignoresLayout = ignoresLayout;
        this.repositories = new Three<>(bases.usual(), inputs.target(), inputs.source());
        this.bases = bases;
        this.terms = terms;
        this.update = new UpdatePlan(context, inputs, packages(), Optional.of(this::findMerged));
        this.writer = new MergeWriter(inputs.target(), update, this::findMerged);
        this.acrossObjects =
                new AcrossObjects(bases, inputs, update::isDeletedInSource, terms.heldBack(), context.monitor());
    }

    /** The settings of their descriptor that are a change of theirs, as far as the base can tell. */
    public static Remainder changedSettings(OpenRepository base, OpenRepository theirs) {
        Remainder after = theirs.facts().remainder();
        return base.hasFormatOf(theirs) ? AuthoredLeftovers.changed(base.facts().remainder(), after) : after;
    }

    @Override
    public List<ObjectKey> keys() {
        return update.keys();
    }

    @Override
    public boolean reports(ObjectKey key) {
        return update.reports(key);
    }

    @Override
    public ObjectResult convert(ObjectKey key) {
        if (!reports(key) || comesBack(key)) {
            return update.convert(key);
        }
        ObjectMerger.Decision decision = merge(key);
        if (!decision.conflicts().isEmpty()) {
            conflicts.put(key, decision.conflicts());
        }
        return decision.object();
    }

    /** Whether something that we deleted is needed by what the merge takes from them. */
    private boolean comesBack(ObjectKey key) {
        return PackageObjects.is(key)
                ? !repositories.ours().has(key) && getsMembers(key.name())
                : !terms.heldBack().contains(key)
                        && terms.preference().apply(key) == Preference.THEIRS
                        && acrossObjects.isNeededByTheirs(key);
    }

    @Override
    public List<Result> finish(Tally objects) {
        return update.finish(objects);
    }

    /** The merge that a conversion by this plan was. */
    public Merge resultOf(Conversion conversion, Preference preference) {
        return new Merge(
                repositories.base().format().id(),
                conversion,
                conflicts.values().stream().flatMap(List::stream).toList(),
                preference);
    }

    private ObjectMerger.Decision merge(ObjectKey key) {
        ObjectVersion base = bases.of(key).versionOf(key).in("base");
        Three<ObjectVersion> versions = new Three<>(
                base,
                repositories.ours().versionOf(key).in("target").beside(base),
                repositories.theirs().versionOf(key).in("source").beside(base));
        ObjectMerger.Decision decision = new ObjectMerger(
                        versions, writer, terms.preference().apply(key), ignoresLayout)
                .merge(acrossObjects.objectionsTo(key));
        Status status = decision.object().status();
        return terms.heldBack().contains(key) && status != Status.CONFLICT && status != Status.FAILED
                ? new ObjectMerger.Decision(update.updater().keep(versions.ours(), Status.CONFLICT), List.of())
                : decision;
    }

    /** Every package that either side has, below the parent that the merge gives it. */
    private Map<String, String> packages() {
        Three<Map<String, String>> parents =
                repositories.map(side -> side.facts().packages());
        Map<String, String> merged = new HashMap<>(parents.ours());
        parents.theirs()
                .forEach((name, parent) ->
                        merged.merge(name, parent, (own, other) -> own.equals(parentInBase(name)) ? other : own));
        return merged;
    }

    private @Nullable String parentInBase(String name) {
        return (name.isEmpty() ? bases.usual() : bases.of(PackageObjects.keyOf(name)))
                .facts()
                .packages()
                .get(name);
    }

    /** Only derived values are looked up, so of an object that both sides changed, theirs will do. */
    private Optional<AbapObject> findMerged(ObjectKey key) {
        Three<Optional<AbapObject>> found = new Three<>(bases.of(key), repositories.ours(), repositories.theirs())
                .map(side -> side.lookup().find(key));
        boolean isTheirs = found.theirs().isPresent()
                && (found.ours().isEmpty()
                        || found.base()
                                .filter(old -> ModelComparison.authored(
                                                old, found.theirs().get())
                                        .isEmpty())
                                .isEmpty());
        return isTheirs ? found.theirs() : found.ours();
    }

    /** A package that we deleted comes back if they put something into it. */
    private boolean getsMembers(String name) {
        OpenRepository theirs = repositories.theirs();
        Predicate<ObjectEntry> isInside =
                entry -> theirs.facts().pathTo(entry.packageName()).contains(name);
        return theirs.objects().stream()
                .filter(entry -> !PackageObjects.is(entry.key()) && isInside.test(entry))
                .map(entry -> merge(entry.key()).object())
                .anyMatch(object ->
                        object.status().isChange() && object.entries().stream().anyMatch(isInside));
    }
}
