package dev.abapformats.commands.directory;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.Set;

/** The file system as a process in some directory sees it. Only its relative paths are its own. */
public final class WorkingDirectory extends FileSystem {
    private static final RelativeFiles PROVIDER = new RelativeFiles();

    private final Path directory;
    private final FileSystem real;

    private WorkingDirectory(Path directory) {
        this.directory = directory;
        real = directory.getFileSystem();
    }

    /** The view from an absolute path. */
    public static FileSystem at(Path directory) {
        return directory.equals(directory.getFileSystem().getPath("").toAbsolutePath())
                ? directory.getFileSystem()
                : new WorkingDirectory(directory);
    }

    Path directory() {
        return directory;
    }

    Path adopt(Path path) {
        return path.isAbsolute() ? path : new RelativePath(this, path);
    }

    @Override
    public Path getPath(String first, String... more) {
        return adopt(real.getPath(first, more));
    }

    @Override
    public FileSystemProvider provider() {
        return PROVIDER;
    }

    @Override
    public void close() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean isOpen() {
        return real.isOpen();
    }

    @Override
    public boolean isReadOnly() {
        return real.isReadOnly();
    }

    @Override
    public String getSeparator() {
        return real.getSeparator();
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return real.getRootDirectories();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return real.getFileStores();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return real.supportedFileAttributeViews();
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        return real.getPathMatcher(pattern);
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        return real.getUserPrincipalLookupService();
    }

    @Override
    public WatchService newWatchService() throws IOException {
        return real.newWatchService();
    }
}
