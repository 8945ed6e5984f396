package dev.abapformats.engine.merge.rules;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Value;
import dev.abapformats.engine.check.consistency.Spot;
import dev.abapformats.engine.compare.ModelPath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Collects the conflicts of one object, and settles each so that the merge can go on and find the rest. */
public final class Conflicts {
    private final ObjectKey key;
    private final Preference preference;
    private final List<Found> found;
    private final List<Diagnostic> notes;
    private final Set<String> rescued;
    private final Set<String> dismissed;
    private final Spot spot;

    /** A conflict, and where it is in our version. */
    public record Found(Conflict conflict, Spot spot) {}

    /** How to merge one kind of named thing, such as a list item or a method. */
    public interface Named<T> {
        boolean same(T one, T other);

        Value show(T thing);

        /** Merges a thing that all three versions have. */
        T merge(Three<T> versions);
    }

    public Conflicts(ObjectKey key, Preference preference) {
        this.key = key;
        this.preference = preference;
        this.found = new ArrayList<>();
        this.notes = new ArrayList<>();
        this.rescued = new HashSet<>();
        this.dismissed = new HashSet<>();
        this.spot = new Spot.InProperties(ModelPath.ROOT);
    }

    private Conflicts(Conflicts other, List<Found> found, List<Diagnostic> notes, Spot spot) {
        this.key = other.key;
        this.preference = other.preference;
        this.found = found;
        this.notes = notes;
        this.rescued = other.rescued;
        this.dismissed = other.dismissed;
        this.spot = spot;
    }

    /** A collector for an attempt, whose conflicts count only once they are {@linkplain #adopt adopted}. */
    public Conflicts trial() {
        return new Conflicts(this, new ArrayList<>(), new ArrayList<>(), spot);
    }

    public void adopt(Conflicts trial) {
        found.addAll(trial.found);
        notes.addAll(trial.notes);
    }

    /** The same collector, for conflicts at another place in our version. */
    public Conflicts at(Spot place) {
        return new Conflicts(this, found, notes, place);
    }

    public Conflicts at(ModelPath path) {
        return at(new Spot.InProperties(path));
    }

    /** The same collector, for conflicts some lines further down in our source. */
    public Conflicts below(int lines) {
        return spot instanceof Spot.InSource(String role, int line) ? at(new Spot.InSource(role, line + lines)) : this;
    }

    public List<Found> found() {
        return List.copyOf(found);
    }

    public List<Conflict> list() {
        return found.stream().map(Found::conflict).toList();
    }

    /** Records something that merges, but that a person should look at. */
    public void note(Diagnostic note) {
        notes.add(note);
    }

    public List<Diagnostic> notes() {
        return List.copyOf(notes);
    }

    /** Records that the preferred side has no such item, so that a source of that name goes as well. */
    public void dismiss(Set<String> names) {
        dismissed.addAll(names);
    }

    public boolean isDismissed(String name) {
        return dismissed.contains(name);
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** Whether there is a conflict that the user has not settled. */
    public boolean areOpen() {
        return preference == Preference.NONE && !found.isEmpty();
    }

    /**
     * Whether the preferred side kept something that the other deleted. What goes by the same name must then stay as
     * well, such as a method's declaration, and that takes a second pass.
     */
    public boolean hasRescued() {
        return !rescued.isEmpty();
    }

    /** The one side that changed something with parts, unless a part that it deleted may have to stay. */
    public <T> Optional<T> agreedWhole(Three<T> versions) {
        return hasRescued() ? Optional.empty() : versions.agreed();
    }

    public <T> T preferred(Three<T> versions) {
        return preference == Preference.THEIRS ? versions.theirs() : versions.ours();
    }

    public void add(Kind kind, String path, Three<Optional<Value>> values, String message) {
        found.add(
                new Found(new Conflict(key, kind, path, values.base(), values.ours(), values.theirs(), message), spot));
    }

    /** Records a conflict, and returns the version to go on with. */
    public <T> T settle(Kind kind, String path, Three<T> versions, Function<T, Value> show, String message) {
        add(kind, path, versions.map(version -> Optional.of(show.apply(version))), message);
        return preferred(versions);
    }

    /** Merges a thing among others, whose name may have passed to one of them. */
    public <T> Optional<T> merge(
            String path, String name, Three<Optional<T>> versions, Named<T> kind, boolean isNameReused) {
        if (isNameReused
                && versions.map(Optional::orElseThrow).agreed(kind::same).isEmpty()) {
            add(Kind.CHANGED, path, versions.map(version -> version.map(kind::show)), Renames.PASSED_ON);
            return preferred(versions);
        }
        return merge(path, name, versions, kind);
    }

    /** Merges a thing that either side may have added or deleted. */
    public <T> Optional<T> merge(String path, String name, Three<Optional<T>> versions, Named<T> kind) {
        if (versions.all(Optional::isPresent)) {
            return Optional.of(kind.merge(versions.map(Optional::orElseThrow)));
        }
        Optional<Optional<T>> agreed = versions.agreed((one, other) ->
                (one.isPresent() && other.isPresent()) ? kind.same(one.get(), other.get()) : one.equals(other));
        if (agreed.isPresent()) {
            return agreed.get().isEmpty() && rescued.contains(name) ? preferred(versions) : agreed.get();
        }
        Three<Optional<Value>> shown = versions.map(version -> version.map(kind::show));
        if (versions.base().isEmpty()) {
            add(Kind.ADDED, path, shown, "Both sides added this, with different content.");
        } else {
            addDeletion(path, name, shown, versions.ours().isEmpty());
        }
        return preferred(versions);
    }

    /** Records that one side deleted a named thing, which the other changed. */
    public void addDeletion(String path, String name, Three<Optional<Value>> values, boolean byUs) {
        add(
                Kind.DELETED,
                path,
                values,
                byUs ? "Ours deleted this, and theirs changed it." : "Ours changed this, and theirs deleted it.");
        if (preference == (byUs ? Preference.THEIRS : Preference.OURS) && !name.isEmpty()) {
            rescued.add(name);
        }
    }
}
