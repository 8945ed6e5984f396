package dev.abapformats.commands.git.driver;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.Merge;
import dev.abapformats.api.operations.Operations;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.operations.Target;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Merges the object that a file belongs to. Git asks about each file that both sides changed, and every call comes to
 * the same result, so the files agree with each other.
 */
final class ObjectDriver {
    private final Operations operations;
    private final boolean isKnown;
    private final InMemorySide base;
    private final InMemorySide ours;
    private final InMemorySide theirs;
    private final ObjectKey key;

    /**
     * One file, merged twice. The two differ only where the conflicts are.
     *
     * @param objections why git must stop at this file; none if it may go on
     */
    record Verdict(Bytes preferringOurs, Bytes preferringTheirs, List<String> objections) {}

    private ObjectDriver(Operations operations, boolean isKnown, List<InMemorySide> sides, ObjectKey key) {
        this.operations = operations;
        this.isKnown = isKnown;
        this.base = sides.get(0);
        this.ours = sides.get(1);
        this.theirs = sides.get(2);
        this.key = key;
    }

    /** What the file should hold; empty if git's own merge of it is the best there is. */
    static Optional<Verdict> merge(Operations operations, MergeTrees trees, Preference favoured) throws IOException {
        ObjectDependencies dependencies = new ObjectDependencies(operations);
        MergeTrees.Side own = trees.sides().get(1);
        String root = dependencies.rootOf(own.files(), own.path());
        List<MergeTrees.Side> inside = trees.sides().stream()
                .map(side -> new MergeTrees.Side(
                        side.files().below(root),
                        side.path().startsWith(root) ? side.path().substring(root.length()) : ""))
                .toList();
        Set<String> names = new HashSet<>();
        for (MergeTrees.Side side : inside) {
            names.addAll(dependencies.namesAround(side.files(), side.path()));
        }
        List<InMemorySide> sides = new ArrayList<>();
        for (MergeTrees.Side side : inside) {
            sides.add(InMemorySide.of(operations, dependencies.around(side.files(), names), side.path()));
        }
        Optional<ObjectKey> key = sides.get(1).owner();
        return key.isEmpty() || !key.equals(sides.get(2).owner())
                ? Optional.empty()
                : new ObjectDriver(operations, trees.isKnown(), sides, key.get())
                        .verdictOn(FileTree.nameOf(own.path()), favoured);
    }

    private Optional<Verdict> verdictOn(String name, Preference favoured) throws IOException {
        Merge merge = merge(favoured == Preference.NONE ? Preference.OURS : favoured);
        if (hasFailed(merge) || (!isKnown && !standsAlone())) {
            return Optional.empty();
        }
        List<String> conflicts = merge.conflicts().stream()
                .filter(conflict -> conflict.key().equals(key)
                        || (conflict.kind() == Conflict.Kind.BROKEN
                                && deletedByThem().contains(conflict.key())))
                .filter(_ -> favoured == Preference.NONE)
                .map(conflict -> (conflict.key() + " " + conflict.path()).strip() + ": " + conflict.message())
                .toList();
        InMemorySide result = resultOf(merge);
        Map<String, Bytes> first = result.filesOf(key);
        Map<String, Bytes> second =
                conflicts.isEmpty() ? first : resultOf(merge(Preference.THEIRS)).filesOf(key);
        Bytes preferringOurs = first.getOrDefault(name, ours.content());
        Bytes preferringTheirs = second.getOrDefault(name, theirs.content());
        List<String> objections = conflicts.isEmpty() ? misfits(result) : conflicts;
        // Git stops at the files that show the conflict. If it asks about none of them, it must stop at the others.
        boolean isShownElsewhere = preferringOurs.equals(preferringTheirs)
                && contested().stream().anyMatch(file -> !Objects.equals(first.get(file), second.get(file)));
        if (objections.isEmpty() && !first.containsKey(name)) {
            return Optional.empty();
        }
        return Optional.of(new Verdict(preferringOurs, preferringTheirs, isShownElsewhere ? List.of() : objections));
    }

    private Merge merge(Preference preference) throws IOException {

        List<ObjectKey> keys = new ArrayList<>(deletedByThem());
        keys.add(key);
        return operations.merge(
                base.source(),
                theirs.source().withSelection(selectionOf(keys)),
                Target.memory(ours.format(), ours.files()).force(),
                preference);
    }

    private boolean hasFailed(Merge merge) {
        return merge.update().diagnostics().stream()
                .filter(finding ->
                        finding.type().equals(key.type()) && finding.name().equals(key.name()))
                .anyMatch(finding -> finding.severity() == Severity.ERROR || finding.isLoss());
    }

    /** Without the commits, the object's other files are unknown. That does not matter if only code was changed. */
    private boolean standsAlone() throws IOException {
        if (ours.filesOf(key).size() == 1) {
            return true;
        }
        for (InMemorySide side : List.of(ours, theirs)) {
            List<Change> changes = diff(base.source(), side.source()).objects().stream()
                    .flatMap(object -> object.changes().stream())
                    .toList();
            if (changes.isEmpty() || changes.stream().anyMatch(change -> change.kind() != Change.Kind.SOURCE)) {
                return false;
            }
        }
        return true;
    }

    /** The names of the files that both sides changed. Git settles all others without asking. */
    private Set<String> contested() {
        Map<String, Bytes> before = base.filesOf(key);
        Map<String, Bytes> own = ours.filesOf(key);
        Map<String, Bytes> other = theirs.filesOf(key);
        Set<String> names = new TreeSet<>(own.keySet());
        names.addAll(other.keySet());
        names.removeIf(name -> Objects.equals(own.get(name), other.get(name))
                || Objects.equals(own.get(name), before.get(name))
                || Objects.equals(other.get(name), before.get(name)));
        return names;
    }

    /** Where the files that git settles by itself keep the object from being the merged one. */
    private List<String> misfits(InMemorySide result) throws IOException {
        List<String> misfits = new ArrayList<>();
        Map<String, String> proper = result.pathsByName(key);
        Set<String> old = base.pathsByName(key).keySet();
        for (InMemorySide side : List.of(ours, theirs)) {
            side.pathsByName(key).forEach((name, path) -> {
                // Git follows a file that moved, but leaves a new one where it was added.
                if (!old.contains(name) && !proper.getOrDefault(name, path).equals(path)) {
                    misfits.add(key + ": One side moved the object, and the other added a file to it. Move " + path
                            + " to " + proper.get(name) + ".");
                }
            });
        }
        Map<String, Bytes> merged = result.filesOf(key);
        Map<String, Bytes> assembled = assembledByGit(merged);
        if (!assembled.equals(merged) && !isAsGood(ours.with(key, assembled), ours.with(key, merged))) {
            Set<String> names = new TreeSet<>(merged.keySet());
            names.addAll(assembled.keySet());
            names.removeIf(name -> Objects.equals(merged.get(name), assembled.get(name)));
            misfits.add(key + ": The merge must also change " + String.join(", ", names)
                    + ", which git settles by itself. Merge this object with \"abap-formats merge\".");
        }
        return misfits;
    }

    private boolean isAsGood(Source assembled, Source merged) throws IOException {
        Diff diff = diff(merged, assembled);
        return diff.objects().isEmpty() && !diff.hasErrors() && faultsOf(assembled) <= faultsOf(merged);
    }

    private long faultsOf(Source source) throws IOException {
        return operations.validate(source.withSelection(selectionOf(List.of(key)))).diagnostics().stream()
                .filter(finding ->
                        finding.severity() != Severity.INFO && !finding.code().equals(Codes.CONVENTION))
                .count();
    }

    /** What this object names and they deleted. The merge objects to that if we begin to use it. */
    private List<ObjectKey> deletedByThem() {
        return ours.keys().stream()
                .filter(other -> base.keys().contains(other) && !theirs.keys().contains(other))
                .toList();
    }

    private static Selection selectionOf(List<ObjectKey> keys) {
        return Selection.ALL
                .withTypes(keys.stream().map(ObjectKey::type).distinct().toList())
                .withNames(keys.stream().map(ObjectKey::name).distinct().toList());
    }

    /** The merged files where git asks, and elsewhere those of the side that changed them. */
    private Map<String, Bytes> assembledByGit(Map<String, Bytes> merged) {
        Map<String, Bytes> before = base.filesOf(key);
        Map<String, Bytes> other = theirs.filesOf(key);
        Map<String, Bytes> assembled = new HashMap<>(ours.filesOf(key));
        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(other.keySet());
        Set<String> contested = contested();
        for (String name : names) {
            if (!Objects.equals(before.get(name), other.get(name))) {
                assembled.compute(name, (file, own) -> (contested.contains(file) ? merged : other).get(file));
            }
        }
        return assembled;
    }

    private Diff diff(Source older, Source newer) throws IOException {
        return operations.diff(older, newer, key::equals);
    }

    private InMemorySide resultOf(Merge merge) throws IOException {
        MemoryTree files = merge.update().files();
        List<ObjectEntry> objects =
                operations.list(Source.of(files).withFormat(ours.format())).objects();
        return new InMemorySide(ours.format(), files, objects, "");
    }
}
