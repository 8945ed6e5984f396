package dev.abapformats.engine.merge.rules;

import dev.abapformats.api.merge.Conflict.Kind;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Merges text line by line. */
public final class LineMerge {
    private static final String UNIT_ENDS = ".,;";

    private LineMerge() {}

    public static String merge(String path, Three<String> texts, Conflicts conflicts) {
        Optional<String> agreed = texts.agreed();
        if (agreed.isPresent()) {
            return agreed.get();
        }
        Three<List<String>> versions = texts.map(LineMerge::linesOf);
        Conflicts found = conflicts.trial();
        List<String> lines = new ArrayList<>();
        int above = 0;
        for (Three<List<String>> region : Diff3.regions(versions, line -> line)) {
            Conflicts here = found.below(above);
            lines.addAll(region.agreed()
                    .or(() -> Neighbours.merge(region, line -> line, LineMerge::closes))
                    .orElseGet(() -> settle(path, region, here)));
            above += region.ours().size();
        }
        conflicts.adopt(found);
        Optional<String> moved = found.isEmpty() ? MovedLines.inDoubt(versions, lines) : Optional.empty();
        if (moved.isPresent()) {
            conflicts
                    .below(Math.max(0, versions.ours().indexOf(moved.get())))
                    .add(
                            Kind.ORDER,
                            path,
                            versions.map(side -> moved.filter(side::contains).map(line -> new Text(line + "\n"))),
                            "The two sides have this line in different places, or one moved it and the other deleted it.");
            return conflicts.preferred(texts);
        }
        boolean isClosed = texts.map(text -> text.endsWith("\n")).agreedOrOurs();
        return String.join("\n", lines) + (isClosed && !lines.isEmpty() ? "\n" : "");
    }

    /** Merges the content of a file, in whatever encoding keeps line ends as single bytes. */
    public static Bytes mergeFile(String path, Three<Bytes> files, Conflicts conflicts) {
        Three<String> texts = files.map(file -> file.decode(StandardCharsets.ISO_8859_1));
        if (texts.all(text -> text.indexOf(0) < 0)) {
            return Bytes.of(merge(path, texts, conflicts).getBytes(StandardCharsets.ISO_8859_1));
        }
        return files.agreed()
                .orElseGet(() -> conflicts.settle(
                        Kind.CHANGED, path, files, file -> file, "Both sides changed this binary content."));
    }

    /** How many lines another version of a text has above the place of one of its lines, which is counted from 1. */
    public static int linesAbove(int line, String text, String other) {
        List<String> lines = linesOf(text);
        int left = line - 1;
        int above = 0;
        for (Three<List<String>> region : Diff3.regions(new Three<>(lines, linesOf(other), lines), same -> same)) {
            if (left < region.base().size()) {
                int inside = Math.min(left, Math.max(0, region.ours().size() - 1));
                return Math.clamp(above + inside, 0, Math.max(0, linesOf(other).size() - 1));
            }
            left -= region.base().size();
            above += region.ours().size();
        }
        return 0;
    }

    private static List<String> settle(String path, Three<List<String>> region, Conflicts conflicts) {
        Three<Optional<Value>> shown = region.map(
                lines -> lines.isEmpty() ? Optional.empty() : Optional.of(new Text(String.join("\n", lines) + "\n")));
        if (region.base().isEmpty()) {
            conflicts.add(Kind.ORDER, path, shown, "Both sides added lines at the same place.");
        } else if (region.ours().isEmpty() || region.theirs().isEmpty()) {
            String deleter = region.ours().isEmpty() ? "Ours" : "Theirs";
            conflicts.add(
                    Kind.DELETED,
                    path,
                    shown,
                    deleter + " deleted these lines, and the other side changed or added to them.");
        } else {
            conflicts.add(Kind.CHANGED, path, shown, "Both sides changed these lines.");
        }
        return conflicts.preferred(region);
    }

    private static boolean closes(String line) {
        String code = line.stripTrailing();
        return !code.isEmpty() && UNIT_ENDS.indexOf(code.charAt(code.length() - 1)) >= 0;
    }

    private static List<String> linesOf(String text) {
        List<String> pieces = List.of(text.split("\n", -1));
        return text.isEmpty() || text.endsWith("\n") ? pieces.subList(0, pieces.size() - 1) : pieces;
    }
}
