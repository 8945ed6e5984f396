package dev.abapformats.engine.diff;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.Patch;
import dev.abapformats.engine.compare.LineDiff;
import java.util.List;
import java.util.stream.Collectors;

/** The hunks of a unified diff. */
final class UnifiedDiff {
    private static final int CONTEXT_LINES = 3;
    private static final int FILE_HEADER_LINES = 2;

    private UnifiedDiff() {}

    static String of(List<String> before, List<String> after) {
        if (before.isEmpty() || after.isEmpty()) {
            return rewritten(before, after);
        }
        Patch<String> patch = LineDiff.between(before, after);
        return UnifiedDiffUtils.generateUnifiedDiff("", "", before, patch, CONTEXT_LINES).stream()
                .skip(FILE_HEADER_LINES)
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    private static String rewritten(List<String> before, List<String> after) {
        StringBuilder hunk = new StringBuilder("@@ -" + range(before) + " +" + range(after) + " @@\n");
        before.forEach(line -> hunk.append('-').append(line).append('\n'));
        after.forEach(line -> hunk.append('+').append(line).append('\n'));
        return hunk.toString();
    }

    private static String range(List<String> lines) {
        return lines.isEmpty() ? "0,0" : "1," + lines.size();
    }
}
