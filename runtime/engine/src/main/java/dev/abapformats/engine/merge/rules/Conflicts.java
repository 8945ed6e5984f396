package dev.abapformats.engine.merge.rules;

import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Value;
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
    private final List<Conflict> found = new ArrayList<>();
    private final Set<String> rescued;

    /** How to merge one kind of named thing, such as a list item or a method. */
    public interface Named<T> {
        boolean same(T one, T other);

        Value show(T thing);

        /** Merges a thing that all three versions have. */
        T merge(Three<T> versions);
    }

    public Conflicts(ObjectKey key, Preference preference) {
        this(key, preference, new HashSet<>());
    }

    private Conflicts(ObjectKey key, Preference preference, Set<String> rescued) {
        this.key = key;
        this.preference = preference;
        this.rescued = rescued;
    }

    /** A collector for an attempt, whose conflicts count only once they are {@linkplain #adopt adopted}. */
    public Conflicts trial() {
        return new Conflicts(key, preference, rescued);
    }

    public void adopt(Conflicts trial) {
        found.addAll(trial.found);
    }

    public List<Conflict> list() {
        return List.copyOf(found);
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
        found.add(new Conflict(key, kind, path, values.base(), values.ours(), values.theirs(), message));
    }

    /** Records a conflict, and returns the version to go on with. */
    public <T> T settle(Kind kind, String path, Three<T> versions, Function<T, Value> show, String message) {
        add(kind, path, versions.map(version -> Optional.of(show.apply(version))), message);
        return preferred(versions);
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
