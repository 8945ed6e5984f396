package dev.abapformats.engine.carry;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Remainder;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.Value;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a carry folder says about the two repositories as wholes.
 *
 * @param originFormat the id of the format that the folder rebuilds
 * @param convertedFormat the id of the format of the repository that holds the folder
 * @param origin the origin's name, root package and language, with the packages of the converted repository
 * @param mappings the generation of the mappings that wrote the converted repository, counted from 1
 */
public record CarryHeader(String originFormat, String convertedFormat, Repository origin, int mappings) {

    public static final String PATH = SafePaths.CARRY + "carry.json";
    private static final int VERSION = 1;
    private static final int MAPPINGS = 3;

    /** A header for a conversion with the mappings at hand. */
    public CarryHeader(String originFormat, String convertedFormat, Repository origin) {
        this(originFormat, convertedFormat, origin, MAPPINGS);
    }

    /** Whether the converted repository holds only the formats' first mappings. */
    public boolean hasFirstMappings() {
        return mappings == 1;
    }

    /** Whether the folder says itself what its conversion covered, as it does since the third generation. */
    public boolean notesCoverage() {
        return mappings >= MAPPINGS;
    }

    /**
     * The header of a repository's carry folder, if it has such a folder.
     *
     * @throws FormatException if the header is damaged or of a later version
     */
    public static Optional<CarryHeader> of(FileTree files) throws IOException {
        if (!isIn(files)) {
            return Optional.empty();
        }
        Struct json;
        try {
            json = Json.parse(PATH, IoFailures.read(files, PATH)) instanceof Struct struct ? struct : Struct.EMPTY;
        } catch (FormatException e) {
            throw CarryFolder.damaged(
                    PATH, e.diagnostic().line(), e.diagnostic().message());
        }
        int version = json.number("formatVersion");
        if (version > VERSION) {
            String message = "The carry folder has format version " + version + ", and this program knows only version "
                    + VERSION + ". Use a newer abap-formats, or remove " + SafePaths.CARRY + " to convert without it.";
            throw new FormatException(
                    Diagnostic.error(Codes.INVALID_CARRY, message).in(PATH));
        }
        if (version < 1
                || json.text("origin.format").isEmpty()
                || json.text("converted.format").isEmpty()) {
            throw CarryFolder.damaged(PATH, 0, "It lacks formatVersion, origin.format or converted.format.");
        }
        Map<String, String> packages = new HashMap<>();
        json.struct("converted.packages").members().forEach((name, parent) -> packages.put(name, parent.toString()));
        Repository origin = new Repository(
                json.text("origin.name"),
                json.text("origin.rootPackage"),
                json.text("origin.originalLanguage"),
                packages,
                Remainder.NONE);
        return Optional.of(new CarryHeader(
                json.text("origin.format"),
                json.text("converted.format"),
                origin,
                Math.max(1, json.number("converted.mappings"))));
    }

    /** Whether a repository has a carry folder, sound or not. */
    public static boolean isIn(FileTree files) throws IOException {
        List<String> paths = files.paths();
        int at = -Collections.binarySearch(paths, SafePaths.CARRY) - 1;
        return at < paths.size() && paths.get(at).startsWith(SafePaths.CARRY);
    }

    Struct toJson() {
        Map<String, Value> packages = new LinkedHashMap<>();
        origin.packages().forEach((name, parent) -> packages.put(name, new Text(parent)));
        return Struct.EMPTY
                .with("formatVersion", Decimal.of(VERSION))
                .with("origin.format", originFormat)
                .with("origin.name", origin.name())
                .with("origin.rootPackage", origin.rootPackage())
                .with("origin.originalLanguage", origin.originalLanguage())
                .with("converted.format", convertedFormat)
                .with("converted.mappings", Decimal.of(mappings))
                .with("converted.packages", Struct.of(packages));
    }
}
