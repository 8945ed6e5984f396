package dev.abapformats.api.operations;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One version of a source or of its part, such as a method, and where its lines are stored. A format may spread a
 * source over files, or keep it inside a value, so a line may be in no stretch.
 *
 * @param text the text whose lines a {@linkplain Change#patch() patch} counts
 * @param stretches the lines that were found in a file, in the text's order
 */
@ProviderType
public record SourceText(String text, List<Stretch> stretches) {
    /** Copies the stretches. */
    public SourceText {
        stretches = List.copyOf(stretches);
    }

    /** The stretch that has a line of the text, if that was found in a file. */
    public Optional<Stretch> stretchOf(int line) {
        return stretches.stream()
                .filter(stretch -> line >= stretch.first() && line < stretch.first() + stretch.count())
                .findFirst();
    }

    /**
     * Lines that follow each other both in the text and in one file. Lines are counted from 1.
     *
     * @param first the first of them in the text
     * @param count how many they are
     * @param file the file's path in its repository
     * @param line the first of them in the file
     */
    public record Stretch(int first, int count, String file, int line) {
        /** The number in the file of one of these lines of the text. */
        public int inFile(int lineOfText) {
            return line + lineOfText - first;
        }
    }
}
