package dev.abapformats.commands.git.driver;

import dev.abapformats.api.diagnostics.Severity;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.merge.Conflict;
import dev.abapformats.api.merge.Preference;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Text;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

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
     * @param conflicts those of the whole object
     */
    record Verdict(Bytes preferringOurs, Bytes preferringTheirs, List<Conflict> conflicts) {}

    private ObjectDriver(Operations operations, boolean isKnown, List<InMemorySide> sides, ObjectKey key) {
        this.operations = operations;
        this.isKnown = isKnown;
        this.base = sides.get(0);
        this.ours = sides.get(1);
        this.theirs = sides.get(2);
        this.key = key;
    }

    /** What the file should hold; empty if git's own merge of it is the best there is. */
    static Optional<Verdict> merge(Operations operations, MergeTrees trees, TextMerge text) throws IOException {
        ObjectDependencies dependencies =
                new ObjectDependencies(operations.registry().listFormatPlugins());
        MergeTrees.Side own = trees.sides().get(1);
        String root = dependencies.rootOf(own.files(), own.path());
        List<InMemorySide> sides = new ArrayList<>();
        for (MergeTrees.Side side : trees.sides()) {
            String path = side.path().startsWith(root) ? side.path().substring(root.length()) : "";
            sides.add(
                    InMemorySide.of(operations, dependencies.around(side.files().below(root), path), path));
        }
        Optional<ObjectKey> key = sides.get(1).owner();
        return key.isEmpty() || !key.equals(sides.get(2).owner())
                ? Optional.empty()
                : new ObjectDriver(operations, trees.isKnown(), sides, key.get())
                        .verdictOn(FileTree.nameOf(own.path()), text);
    }

    private Optional<Verdict> verdictOn(String name, TextMerge text) throws IOException {
        Merge merge = merge(Preference.OURS);
        List<Conflict> conflicts = merge.conflicts().stream()
                .filter(conflict -> conflict.key().equals(key))
                .toList();
        if (hasFailed(merge) || (!isKnown && !standsAlone()) || gitAlignsBetter(conflicts, text)) {
            return Optional.empty();
        }
        Map<String, Bytes> first = filesOf(merge);
        Map<String, Bytes> second = conflicts.isEmpty() ? first : filesOf(merge(Preference.THEIRS));
        Bytes preferringOurs = first.get(name);
        Bytes preferringTheirs = second.get(name);
        boolean isUsable = conflicts.isEmpty()
                ? fitsWhatGitTakes(first)
                // Unless some file shows the conflict, git would commit our version as if it were the merge.
                : contested().stream().anyMatch(file -> !Objects.equals(first.get(file), second.get(file)));
        return isUsable && preferringOurs != null && preferringTheirs != null
                ? Optional.of(new Verdict(preferringOurs, preferringTheirs, conflicts))
                : Optional.empty();
    }

    private Merge merge(Preference preference) throws IOException {
        Selection only = Selection.ALL.withTypes(List.of(key.type())).withNames(List.of(key.name()));
        return operations.merge(
                base.source(),
                theirs.source().withSelection(only),
                Target.memory(ours.format(), ours.files()).force(),
                preference);
    }

    private boolean hasFailed(Merge merge) {
        return merge.update().diagnostics().stream()
                .filter(finding ->
                        finding.type().equals(key.type()) && finding.name().equals(key.name()))
                .anyMatch(finding -> finding.severity() == Severity.ERROR || finding.isLoss());
    }

    /** Lines can be paired in several ways. If ours collide and git's do not, git must not lose for having us. */
    private boolean gitAlignsBetter(List<Conflict> conflicts, TextMerge text) throws IOException {
        if (conflicts.isEmpty() || !conflicts.stream().allMatch(ObjectDriver::isOfLines)) {
            return false;
        }
        for (String name : contested()) {
            List<Bytes> versions = Stream.of(base, ours, theirs)
                    .flatMap(side -> Stream.ofNullable(side.filesOf(key).get(name)))
                    .toList();
            if (versions.size() < 3 || !text.isClean(versions.get(0), versions.get(1), versions.get(2))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOfLines(Conflict conflict) {
        return conflict.kind() != Conflict.Kind.ADDED
                && conflict.ours().or(conflict::theirs).orElse(null) instanceof Text lines
                && lines.value().endsWith("\n");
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

    /** Whether our files, with those that git settles by itself, are the merged object. */
    private boolean fitsWhatGitTakes(Map<String, Bytes> merged) throws IOException {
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
        if (assembled.equals(merged)) {
            return true;
        }
        Diff diff = diff(ours.with(key, merged), ours.with(key, assembled));
        return diff.objects().isEmpty() && !diff.hasErrors();
    }

    private Diff diff(Source older, Source newer) throws IOException {
        return operations.diff(older, newer, key::equals);
    }

    private Map<String, Bytes> filesOf(Merge merge) throws IOException {
        MemoryTree files = merge.update().files();
        List<ObjectEntry> objects =
                operations.list(Source.of(files).withFormat(ours.format())).objects();
        return new InMemorySide(ours.format(), files, objects, "").filesOf(key);
    }
}
