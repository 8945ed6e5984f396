package dev.abapformats.commands.directory;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import org.jspecify.annotations.Nullable;

/** A path that reads as it was typed, and is opened from a directory. Its absolute forms are ordinary paths. */
record RelativePath(WorkingDirectory start, Path typed) implements Path {

    static Path typed(Path path) {
        return path instanceof RelativePath relative ? relative.typed : path;
    }

    @Override
    public Path toAbsolutePath() {
        return start.directory().resolve(typed);
    }

    @Override
    public Path toRealPath(LinkOption... options) throws IOException {
        return RelativeFiles.on(this, file -> file.toRealPath(options));
    }

    @Override
    public File toFile() {
        return toAbsolutePath().toFile();
    }

    @Override
    public URI toUri() {
        return toAbsolutePath().toUri();
    }

    @Override
    public String toString() {
        return typed.toString();
    }

    @Override
    public FileSystem getFileSystem() {
        return start;
    }

    @Override
    public boolean isAbsolute() {
        return false;
    }

    @Override
    public @Nullable Path getRoot() {
        return adopt(typed.getRoot());
    }

    @Override
    public @Nullable Path getFileName() {
        return adopt(typed.getFileName());
    }

    @Override
    public @Nullable Path getParent() {
        return adopt(typed.getParent());
    }

    @Override
    public int getNameCount() {
        return typed.getNameCount();
    }

    @Override
    public Path getName(int index) {
        return start.adopt(typed.getName(index));
    }

    @Override
    public Path subpath(int from, int to) {
        return start.adopt(typed.subpath(from, to));
    }

    @Override
    public boolean startsWith(Path other) {
        return typed.startsWith(typed(other));
    }

    @Override
    public boolean endsWith(Path other) {
        return typed.endsWith(typed(other));
    }

    @Override
    public Path normalize() {
        return start.adopt(typed.normalize());
    }

    @Override
    public Path resolve(Path other) {
        return start.adopt(typed.resolve(typed(other)));
    }

    @Override
    public Path relativize(Path other) {
        return start.adopt(typed.relativize(typed(other)));
    }

    @Override
    public int compareTo(Path other) {
        return typed.compareTo(typed(other));
    }

    @Override
    public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers)
            throws IOException {
        return toAbsolutePath().register(watcher, events, modifiers);
    }

    private @Nullable Path adopt(@Nullable Path path) {
        return path == null ? null : start.adopt(path);
    }
}
