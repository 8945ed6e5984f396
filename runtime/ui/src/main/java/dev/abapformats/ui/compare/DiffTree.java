package dev.abapformats.ui.compare;

import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.Diff;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.api.support.Plural;
import dev.abapformats.ui.support.Phrases;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.Differencer;
import org.jspecify.annotations.Nullable;

/** A comparison as a tree of objects, each with its methods and properties. The newer side is on the left. */
final class DiffTree {
    private static final String SKIPPED = "...";

    private DiffTree() {}

    static DiffNode of(Diff diff) {
        DiffNode root = new DiffNode(Differencer.NO_CHANGE);
        if (!diff.settings().isEmpty()) {
            group(root, "Repository settings", Differencer.CHANGE, diff.settings());
        }
        for (ObjectDiff object : diff.objects()) {
            String name = object.key().toString();
            switch (object.status()) {
                case ADDED -> group(root, name + " (only on the left)", Differencer.ADDITION, object.content());
                case REMOVED -> group(root, name + " (only on the right)", Differencer.DELETION, object.content());
                case CHANGED -> group(root, name, Differencer.CHANGE, object.changes());
            }
        }
        List<String> unseen = Stream.concat(
                        diff.diagnostics().stream().map(Phrases::of),
                        diff.gaps().stream().map(DiffTree::describe))
                .toList();
        if (!unseen.isEmpty()) {
            String text = String.join("\n", unseen);
            node(root, "Not compared (" + unseen.size() + ")", Differencer.NO_CHANGE, text, text);
        }
        return root;
    }

    /** One side of a unified diff: its own lines and the common ones, with a mark where lines are skipped. */
    static String sideOf(String patch, char own) {
        StringBuilder side = new StringBuilder();
        for (String line : patch.lines().toList()) {
            if (line.startsWith("@@")) {
                side.append(side.isEmpty() ? "" : SKIPPED + "\n");
            } else if (line.isEmpty() || line.charAt(0) == ' ' || line.charAt(0) == own) {
                side.append(line, Math.min(1, line.length()), line.length()).append('\n');
            }
        }
        return side.toString();
    }

    private static void group(DiffNode root, String name, int kind, List<Change> changes) {
        DiffNode group = node(root, name, kind, null, null);
        for (Change change : changes) {
            String patch = change.patch();
            node(
                    group,
                    change.path(),
                    kind,
                    patch.isEmpty() ? change.after().map(Phrases::of).orElse("") : sideOf(patch, '+'),
                    patch.isEmpty() ? change.before().map(Phrases::of).orElse("") : sideOf(patch, '-'));
        }
    }

    private static DiffNode node(
            DiffNode parent, String name, int kind, @Nullable String left, @Nullable String right) {
        return new DiffNode(parent, kind, null, new NodeSide(name, left), new NodeSide(name, right));
    }

    private static String describe(Diff.Gap gap) {
        String what = switch (gap.extent()) {
            case PART -> gap.parts().isEmpty() ? Plural.count(gap.values(), "value") : String.join(", ", gap.parts());
            case WHOLE -> "all of it";
            case ONLY_OLD -> "all of it; only on the right";
            case ONLY_NEW -> "all of it; only on the left";
        };
        return gap.key() + ": " + what;
    }
}
