package dev.abapformats.engine.references.locate;

import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads an object again with one file changed, for as long as that stays cheap. */
final class Trials {
    /** How much the trials for one object may read in all, since each of them reads the whole object. */
    private static final long BYTES_FOR_TRIALS = 32L << 20;

    private final ObjectFiles files;
    private final Function<ObjectFiles, Optional<AbapObject>> reader;
    private final long size;
    private long spent;

    Trials(ObjectFiles files, Function<ObjectFiles, Optional<AbapObject>> reader) {
        this.files = files;
        this.reader = reader;
        this.size = files.files().values().stream().mapToLong(Bytes::size).sum();
    }

    boolean areSpent() {
        return spent + size > BYTES_FOR_TRIALS;
    }

    /** Empty if the format refuses the changed file. */
    Optional<AbapObject> read(String name, Bytes content) {
        spent += size;
        Map<String, Bytes> changed = new HashMap<>(files.files());
        changed.put(name, content);
        return reader.apply(new ObjectFiles(files.key(), files.packageName(), changed));
    }
}
