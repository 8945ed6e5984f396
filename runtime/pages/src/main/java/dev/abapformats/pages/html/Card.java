package dev.abapformats.pages.html;

import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.operations.Change;
import dev.abapformats.api.operations.ObjectDiff;
import dev.abapformats.commands.pages.Wording;
import dev.abapformats.pages.review.Content;

/**
 * One object of a review.
 *
 * @param open whether it is shown at once; the browser parses the body of the others only when they are opened
 * @param highlighted whether a whole source is laid out line by line, which makes it five times as large
 */
record Card(int id, ObjectDiff object, boolean open, boolean highlighted) {

    /** Hands out what a browser can do at once to the objects that come first. */
    static final class Dealer {
        private static final int OPEN_LINES = 3_000;
        private static final int OPEN_LINES_EACH = 500;
        private static final int OPEN_LINES_IF_WHOLE = 80;
        private static final int HIGHLIGHTED_LINES = 40_000;

        /** What the frame of a card and of each change costs, in lines. */
        private static final int FRAME = 4;

        private int dealt;
        private long open;
        private long highlighted;

        Card deal(ObjectDiff object) {
            long lines = FRAME
                    + Wording.shown(object).stream()
                            .mapToLong(change -> FRAME + change.patch().lines().count())
                            .sum();
            boolean isWhole = object.status() != ObjectDiff.Status.CHANGED;
            boolean isOpen = lines <= (isWhole ? OPEN_LINES_IF_WHOLE : OPEN_LINES_EACH) && open + lines <= OPEN_LINES;
            open += isOpen ? lines : 0;
            boolean isHighlighted = !isWhole || highlighted + lines <= HIGHLIGHTED_LINES;
            highlighted += isWhole && isHighlighted ? lines : 0;
            return new Card(++dealt, object, isOpen, isHighlighted);
        }
    }

    static String packageOf(ObjectDiff object) {
        return object.newer().or(object::older).map(AbapObject::packageName).orElse("");
    }

    public String type() {
        return object.key().type();
    }

    public String name() {
        return object.key().name();
    }

    public String packageName() {
        return packageOf(object);
    }

    public String description() {
        return object.newer().or(object::older).map(AbapObject::description).orElse("");
    }

    public String status() {
        return Wording.status(object);
    }

    /** The number of lines, and a move. The header names all else. */
    public String extent() {
        return Wording.extent(Wording.shown(object).stream()
                .filter(change -> !change.patch().isEmpty() || change.kind() == Change.Kind.PACKAGE)
                .toList());
    }

    /** Made when the template asks, so that only one is in memory at a time. */
    public Content content() {
        return Content.of(object, highlighted);
    }
}
