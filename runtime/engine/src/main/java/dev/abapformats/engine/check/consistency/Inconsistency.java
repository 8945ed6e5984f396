package dev.abapformats.engine.check.consistency;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.engine.compare.ModelPath;
import java.util.List;
import java.util.Optional;

/**
 * One way in which an object's parts do not fit together.
 *
 * @param message the cause and the remedy. It names no line, so that it stays the same in another version
 * @param remedy the remedy once more, where that of the code would not do; or else empty
 */
public record Inconsistency(Weight weight, String code, Spot spot, String message, String remedy) {
    Inconsistency(Weight weight, String code, Spot spot, String message) {
        this(weight, code, spot, message, "");
    }

    /** How sure it is that something is wrong. */
    public enum Weight {
        /** A system refuses it. */
        ERROR,
        /** It cannot work, though a system may take it. */
        WARNING,
        /** What is missing may lie in another object. It counts only where other versions of the object lack it. */
        HINT
    }

    /** What {@code validate} says of it, without a file. */
    public Optional<Diagnostic> finding() {
        Optional<Diagnostic> finding = switch (weight) {
            case ERROR -> Optional.of(Diagnostic.error(code, message));
            case WARNING -> Optional.of(Diagnostic.warning(code, message));
            case HINT -> Optional.empty();
        };
        return finding.map(found -> found.because(found.cause().withRemedy(remedy)));
    }

    /** What is equal for one fault in two versions of an object. */
    List<Object> identity() {
        return List.of(spot instanceof Spot.InProperties(ModelPath path) ? path : ModelPath.ROOT, message);
    }
}
