package dev.abapformats.engine.files;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.toolkit.text.Limit;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.List;

/**
 * Some files of a tree.
 *
 * @param whole where the content comes from
 * @param paths the files to show; they are sorted here
 */
public record PartialTree(Contents whole, List<String> paths) implements OpenTree {
    /** Gives the content of a file. */
    @FunctionalInterface
    public interface Contents {
        Bytes read(String path) throws IOException;
    }

    public PartialTree(FileTree whole, List<String> paths) {
        this((Contents) whole::read, paths);
    }

    public PartialTree {
        paths = paths.stream().sorted().toList();
    }

    @Override
    public Bytes read(String path) throws IOException {
        if (Collections.binarySearch(paths, path) < 0) {
            throw new NoSuchFileException(path);
        }
        Bytes content = whole.read(path);
        if (content.size() > Limit.FILE_SIZE.value()) {
            throw Limit.FILE_SIZE.exceeded(path, 0, "The file's size");
        }
        return content;
    }
}
