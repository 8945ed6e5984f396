package dev.abapformats.gcts.files;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Struct;
import java.util.Optional;

/**
 * The two spellings of rows. Either is read into a structure that has a list of rows for each table. A table that comes
 * twice has a blank and a number behind its name.
 */
public enum Dialect {
    /** Layouts 3 and later. */
    JSON(".json"),
    /** Layouts 1 and 2. */
    XML(".xml");

    private final String extension;

    Dialect(String extension) {
        this.extension = extension;
    }

    /** The dialect of a file of rows; empty for any other file. */
    public static Optional<Dialect> ofFile(String filename) {
        for (Dialect dialect : values()) {
            String end = FileName.TABLES + dialect.extension;
            if (filename.regionMatches(true, filename.length() - end.length(), end, 0, end.length())) {
                return Optional.of(dialect);
            }
        }
        return Optional.empty();
    }

    /** The dialect that the repository's settings call so. */
    public static Dialect named(String name) {
        return name.equalsIgnoreCase("xml") ? XML : JSON;
    }

    /** What follows {@link FileName#TABLES}. */
    public String extension() {
        return extension;
    }

    /**
     * The tables in a file.
     *
     * @throws FormatException if it holds anything else
     */
    public Struct parse(String file, Bytes content) {
        return this == JSON ? AsxJson.parse(file, content) : AsxXml.parse(file, content);
    }

    /** The file for some tables. */
    public Bytes write(Struct tables) {
        return this == JSON ? AsxJson.writeTables(tables) : AsxXml.write(tables);
    }
}
