package dev.abapformats.gcts.files;

import dev.abapformats.api.model.ObjectKey;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The name of one of an object's files, such as {@code METH ZIF_A%7ERUN.abap}.
 *
 * @param part the four letters that say what the file is
 * @param name the decoded name that follows them
 * @param suffix the end of the name; {@link #TABLES} stands for rows in either dialect
 */
public record FileName(String part, String name, String suffix) {
    /** Rows. A file has the dialect's extension behind this. */
    public static final String TABLES = ".asx";
    /** A source. */
    public static final String ABAP = ".abap";
    /** A function module's generated signature. */
    public static final String SIGNATURE = ".$.abap";
    /** A function module's generated stub. */
    public static final String STUB = ".V.abap";
    /** A long text. */
    public static final String TEXT = ".txt";

    private static final List<String> SUFFIXES = List.of(TABLES, SIGNATURE, STUB, ABAP, TEXT);

    /** The file with an object's own rows. */
    public static FileName mainOf(ObjectKey key) {
        return new FileName(key.type(), key.name(), TABLES);
    }

    /** Takes a name apart, whatever its case; empty if it does not follow the grammar. */
    public static Optional<FileName> parse(String filename) {
        String plain =
                Dialect.ofFile(filename).isPresent() ? filename.substring(0, filename.lastIndexOf('.')) : filename;
        for (String suffix : SUFFIXES) {
            int end = plain.length() - suffix.length();
            if (end > 5 && plain.charAt(4) == ' ' && plain.regionMatches(true, end, suffix, 0, suffix.length())) {
                return Optional.of(new FileName(
                        plain.substring(0, 4).toUpperCase(Locale.ROOT),
                        NameEscapes.decode(plain.substring(5, end)),
                        suffix));
            }
        }
        return Optional.empty();
    }

    /** Whether this is a file of that part and kind. */
    public boolean is(String wantedPart, String wantedSuffix) {
        return part.equals(wantedPart) && suffix.equals(wantedSuffix);
    }

    @Override
    public String toString() {
        return part + " " + NameEscapes.encode(name) + suffix;
    }
}
