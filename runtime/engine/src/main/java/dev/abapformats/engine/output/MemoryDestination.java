package dev.abapformats.engine.output;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps the files in memory; or, for a dry run, forgets them. */
public final class MemoryDestination implements Destination {

    private final FileTree existing;
    private final boolean keeps;
    private final Map<String, Bytes> files = new ConcurrentHashMap<>();

    public MemoryDestination(FileTree existing, boolean keeps) {
        this.existing = existing;
        this.keeps = keeps;
    }

    @Override
    public FileTree existing() {
        return existing;
    }

    @Override
    public void put(String path, Bytes content) {
        if (keeps) {
            files.put(path, content);
        }
    }

    @Override
    public Bytes staged(String path) throws IOException {
        Bytes content = files.get(path);
        if (content == null) {
            throw new NoSuchFileException(path);
        }
        return content;
    }
}
