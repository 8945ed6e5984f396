package dev.abapformats.api.operations;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Pairing.Side;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How a sync settles what it would otherwise hold back or refuse.
 *
 * @param choices the sides that win; one for named objects comes before one for all
 * @param ignoresLayout as {@link Target#ignoreLayout()}
 * @param force as {@link Target#force()}
 * @param strict as {@link Target#strict()}; see {@link Sync#refusals()}
 * @param accepted as {@link Target#accepting}
 */
public record SyncOptions(
        List<Choice> choices, boolean ignoresLayout, boolean force, boolean strict, Set<String> accepted) {
    /** Nothing is settled. */
    public static final SyncOptions PLAIN = new SyncOptions(List.of(), false, false, false, Set.of());

    /** Copies the collections. */
    public SyncOptions {
        choices = List.copyOf(choices);
        accepted = Set.copyOf(accepted);
    }

    /** The side that wins for an object, if any does. */
    public Optional<Side> winnerFor(ObjectKey key) {
        return choices.stream()
                .filter(choice -> choice.objects().admits(key))
                .min(Comparator.comparing(choice -> choice.objects().isAll()))
                .map(Choice::side);
    }

    /**
     * That a side wins for some objects.
     *
     * @param side the winner
     * @param objects chosen by their types and names
     */
    public record Choice(Side side, Selection objects) {}
}
