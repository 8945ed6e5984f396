package dev.abapformats.engine.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.patch.Patch;
import java.util.List;
import java.util.stream.Collectors;

/** The hunks of a unified diff. */
final class UnifiedDiff {
    private static final int CONTEXT_LINES = 3;
    private static final int FILE_HEADER_LINES = 2;

    /** The search is quadratic in the number of edits, so beyond this many the text counts as rewritten. */
    private static final int MAX_EDITS = 4000;

    private UnifiedDiff() {}

    static String of(List<String> before, List<String> after) {
        if (before.isEmpty() || after.isEmpty()) {
            return rewritten(before, after);
        }
        try {
            Patch<String> patch = DiffUtils.diff(before, after, new Budget());
            return UnifiedDiffUtils.generateUnifiedDiff("", "", before, patch, CONTEXT_LINES).stream()
                    .skip(FILE_HEADER_LINES)
                    .map(line -> line + "\n")
                    .collect(Collectors.joining());
        } catch (Exhausted e) {
            return rewritten(before, after);
        }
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

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final class Budget implements DiffAlgorithmListener {
        @Override
        public void diffStart() {}

        @Override
        public void diffStep(int edits, int possible) {
            if (edits > MAX_EDITS) {
                throw new Exhausted();
            }
        }

        @Override
        public void diffEnd() {}
    }
}
