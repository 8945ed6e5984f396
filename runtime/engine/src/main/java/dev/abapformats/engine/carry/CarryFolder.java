package dev.abapformats.engine.carry;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.support.Sha256;
import dev.abapformats.engine.files.PartialTree;
import dev.abapformats.engine.files.SafePaths;
import dev.abapformats.engine.support.IoFailures;
import dev.abapformats.engine.support.Parallel;
import dev.abapformats.toolkit.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A carry folder, read. As a tree it holds the origin's files that were carried, at their own paths. */
public final class CarryFolder implements FileTree {

    static final String INDEX = SafePaths.CARRY + "index.jsonl";
    static final Struct END = Struct.EMPTY.with("end", Flag.TRUE);
    private static final String FILES = SafePaths.CARRY + "origin/";

    /** Keeps git and ABAP tools from acting on a carried file, which may be a .gitignore or a descriptor. */
    private static final String SUFFIX = ".carried";

    private final CarryHeader header;
    private final FileTree holder;
    private final NavigableMap<ObjectKey, CarriedObject> objects = new TreeMap<>();
    private final NavigableMap<String, CarriedFile> files = new TreeMap<>();
    private final List<List<String>> coverages = new ArrayList<>();
    private final List<String> paths = new ArrayList<>();

    private CarryFolder(CarryHeader header, FileTree holder) {
        this.header = header;
        this.holder = holder;
    }

    /**
     * Reads the index, and checks it against the files.
     *
     * @throws FormatException if anything is missing, surplus or altered
     */
    public static CarryFolder open(CarryHeader header, FileTree holder, Monitor monitor) throws IOException {
        CarryFolder folder = new CarryFolder(header, holder);
        folder.readIndex();
        folder.checkPaths();
        List<CarriedObject> all = List.copyOf(folder.objects.values());
        Parallel.forEach(all, "Checking", monitor, folder::check, checked -> {});
        for (CarriedFile file : folder.files.values()) {
            if (!file.sha256().isEmpty() && !file.sha256().equals(Sha256.hex(IoFailures.read(folder, file.path())))) {
                throw damaged(placeOf(file.path()), 0, "The file was changed.");
            }
        }
        return folder;
    }

    public CarryHeader header() {
        return header;
    }

    public NavigableMap<ObjectKey, CarriedObject> objects() {
        return Collections.unmodifiableNavigableMap(objects);
    }

    public NavigableMap<String, CarriedFile> files() {
        return Collections.unmodifiableNavigableMap(files);
    }

    /** The origin format's own files. */
    public FileTree descriptors() {
        return new PartialTree(
                this,
                files.values().stream()
                        .filter(CarriedFile::isDescriptor)
                        .map(CarriedFile::path)
                        .toList());
    }

    @Override
    public List<String> paths() {
        return Collections.unmodifiableList(paths);
    }

    @Override
    public Bytes read(String path) throws IOException {
        return holder.read(placeOf(path));
    }

    /** Where a file of the origin is kept. */
    static String placeOf(String path) {
        return FILES + path + SUFFIX;
    }

    static FormatException damaged(String file, int line, String cause) {
        String message = "The carry folder is damaged. " + cause + " Restore " + SafePaths.CARRY
                + " from version control, or remove it to convert without it.";
        return new FormatException(
                Diagnostic.error(Codes.INVALID_CARRY, message).in(file, line));
    }

    private void readIndex() {
        int number = 0;
        boolean ended = false;
        try {
            String text = IoFailures.read(holder, INDEX).decode(StandardCharsets.UTF_8);
            for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
                number++;
                Struct line = Json.parse(INDEX, lines.next()) instanceof Struct struct ? struct : Struct.EMPTY;
                ended = line.equals(END);
                if (!ended) {
                    add(line);
                }
            }
        } catch (FormatException e) {
            throw e.diagnostic().code().equals(Codes.LIMIT_EXCEEDED)
                    ? e
                    : damaged(INDEX, number, e.diagnostic().message());
        } catch (IllegalArgumentException e) {
            throw damaged(INDEX, number, "The line names neither an object nor a file, or repeats one.");
        }
        if (!ended) {
            throw damaged(INDEX, number, "The index is cut short.");
        }
        Collections.sort(paths);
    }

    private void add(Struct line) {
        Object earlier;
        if (line.get("file").isPresent()) {
            CarriedFile file = CarriedFile.parse(line);
            earlier = files.put(file.path(), file);
            if (!file.sha256().isEmpty()) {
                paths.add(file.path());
            }
        } else {
            CarriedObject object = CarriedObject.parse(line, coverages);
            earlier = objects.put(object.key(), object);
            object.places().forEach(place -> paths.addAll(place.files()));
        }
        if (earlier != null) {
            throw new IllegalArgumentException();
        }
    }

    private void checkPaths() throws IOException {
        List<String> held = holder.paths();
        for (String path : paths) {
            if (Collections.binarySearch(held, placeOf(path)) < 0) {
                throw damaged(placeOf(path), 0, "The file is missing.");
            }
        }
        for (String place : held) {
            if (place.startsWith(FILES) && place.endsWith(SUFFIX)) {
                String path = place.substring(FILES.length(), place.length() - SUFFIX.length());
                if (Collections.binarySearch(paths, path) < 0) {
                    throw damaged(place, 0, "The index does not list this file.");
                }
            }
        }
    }

    private CarriedObject check(CarriedObject object) {
        if (!ObjectDigest.of(object.places(), this).equals(object.sha256())) {
            String file = object.places().stream()
                    .flatMap(place -> place.files().stream())
                    .findFirst()
                    .map(CarryFolder::placeOf)
                    .orElse(INDEX);
            throw damaged(file, 0, "A file of " + object.key() + " was changed.");
        }
        return object;
    }
}
