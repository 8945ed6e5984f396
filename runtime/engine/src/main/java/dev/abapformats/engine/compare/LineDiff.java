package dev.abapformats.engine.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.List;

/** The edits that turn one sequence into another. */
public final class LineDiff {
    /** The search is quadratic in the number of edits, so beyond this many a sequence counts as rewritten. */
    private static final int MOST_EDITS = 4000;

    private LineDiff() {}

    public static <T> Patch<T> between(List<T> before, List<T> after) {
        try {
            return DiffUtils.diff(before, after, new Budget());
        } catch (Spent e) {
            Patch<T> rewritten = new Patch<>();
            rewritten.addDelta(new ChangeDelta<>(new Chunk<>(0, before), new Chunk<>(0, after)));
            return rewritten;
        }
    }

    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final class Budget implements DiffAlgorithmListener {
        @Override
        public void diffStart() {}

        @Override
        public void diffStep(int edits, int possible) {
            if (edits > MOST_EDITS) {
                throw new Spent();
            }
        }

        @Override
        public void diffEnd() {}
    }
}
