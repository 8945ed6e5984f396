package dev.abapformats.engine.rename.object;

import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.usage.Position;
import dev.abapformats.engine.references.locate.Positions;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Place;
import dev.abapformats.engine.references.symbol.Reference;
import dev.abapformats.engine.references.symbol.Role;
import dev.abapformats.engine.references.symbol.Symbol;
import dev.abapformats.engine.references.symbol.SymbolKind;
import dev.abapformats.engine.rename.names.NewNames;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects what is left in one object, each with its file and line in the source. */
public final class Doubts {
    private final NewNames names;
    private final Supplier<Positions> finder;
    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private final boolean isHeard;
    private @Nullable Positions positions;

    /** @param finder is asked only if there is a doubt */
    public Doubts(NewNames names, Supplier<Positions> finder) {
        this(names, finder, true);
    }

    /** For an object that is only looked up, and has its own turn to be reported. */
    public static Doubts ignored(NewNames names) {
        return new Doubts(
                names,
                () -> {
                    throw new IllegalStateException("No place is asked for.");
                },
                false);
    }

    private Doubts(NewNames names, Supplier<Positions> finder, boolean isHeard) {
        this.isHeard = isHeard;
        this.names = names;
        this.finder = finder;
    }

    /** Sorted by place. */
    public List<Diagnostic> list() {
        return found.stream()
                .sorted(Comparator.comparing(Diagnostic::file).thenComparingInt(Diagnostic::line))
                .toList();
    }

    /** Searches files of which nothing is known, and lists each place in the source that has a name which they have. */
    public void inFiles(Doubt doubt, Collection<Bytes> files) {
        files.stream()
                .flatMap(file -> Word.in(file.decode(StandardCharsets.UTF_8).replace("\\/", "/")).stream())
                .map(Word::name)
                .filter(name -> isHeard && NameSyntax.isPlausible(name) && names.isOld(name))
                .distinct()
                .forEach(name -> positions().allOf(name).forEach(position -> found.add(doubt.at(position, name))));
    }

    /** @param shown what the message names, if that is more than the word at the place */
    void add(Doubt doubt, Place place, String word, String shown) {
        Reference reference = new Reference(new Symbol(SymbolKind.ANY, word), Role.POSSIBLE, place);
        if (isHeard) {
            Position exact = positions().of(reference);
            Position position = exact.column() > 0 || doubt == Doubt.TEXT
                    ? exact
                    : positions().ofWord(word);
            // A text that no file has was made from the name, and is made again.
            if (doubt != Doubt.TEXT || position.column() > 0) {
                found.add(doubt.at(position, shown)
                        .at(place instanceof Place.InValue value ? value.path().toString() : ""));
            }
        }
    }

    void add(Doubt doubt, Place place, String word) {
        add(doubt, place, word, word);
    }

    /** A word in a text that has no place in the object's own properties. */
    void addLabelled(Doubt doubt, String label, String text, Word word) {
        if (isHeard) {
            found.add(doubt.at(positions().inLabelled(label, text, word.offset(), word.name()), word.name()));
        }
    }

    private Positions positions() {
        if (positions == null) {
            positions = finder.get();
        }
        return positions;
    }
}
