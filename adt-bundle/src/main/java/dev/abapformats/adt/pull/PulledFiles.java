package dev.abapformats.adt.pull;

import dev.abapformats.adt.files.Inventory;
import dev.abapformats.adt.files.Names;
import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.ObjectKey;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The files of a pull. They are kept in memory, so that no code is left on a disk, and packed, so that they fit. */
public final class PulledFiles implements FileTree {
    private final Map<String, byte[]> packed = new ConcurrentHashMap<>();
    private List<String> paths = List.of();

    /** Adds a file of an object. */
    public void put(ObjectKey key, String file, Bytes content) {
        put(Names.folder(key) + file, content);
    }

    /** Adds the file that stands for an object's documents, and says why they are not there. */
    public void putNotRead(ObjectKey key, String why) {
        put(key, Names.file(key.name(), Names.NOT_READ), Bytes.utf8(why));
    }

    private void put(String path, Bytes content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(content.toArray());
        } catch (IOException cannotHappenInMemory) {
            throw new UncheckedIOException(cannotHappenInMemory);
        }
        packed.put(path, bytes.toByteArray());
    }

    /** The finished tree. */
    public FileTree with(Inventory inventory) {
        put(Inventory.FILE, inventory.toJson());
        paths = packed.keySet().stream().sorted().toList();
        return this;
    }

    @Override
    public List<String> paths() {
        return paths;
    }

    @Override
    public Bytes read(String path) throws IOException {
        byte[] bytes = packed.get(path);
        if (bytes == null) {
            throw new NoSuchFileException(path);
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            return Bytes.of(in.readAllBytes());
        }
    }
}
