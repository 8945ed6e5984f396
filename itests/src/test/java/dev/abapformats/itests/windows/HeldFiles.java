package dev.abapformats.itests.windows;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A view of a file system in which another program holds one file open, which Jimfs cannot play. As on Windows, that
 * file can be read, but under none of its names be replaced, moved or deleted.
 */
final class HeldFiles extends FileSystemProvider {
    private final Path held;
    private final FileSystem real;
    private final FileSystem view = new View();

    private interface Wrapped {
        Path real();
    }

    HeldFiles(Path held) {
        this.held = held;
        this.real = held.getFileSystem();
    }

    /** The same path in the view. */
    Path seen(Path path) {
        return (Path) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Path.class, Wrapped.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("real")) {
                        return path;
                    } else if (method.getName().equals("getFileSystem")) {
                        return view;
                    }
                    try {
                        Object[] plain = arguments == null
                                ? null
                                : Stream.of(arguments)
                                        .map(one -> one instanceof Wrapped own ? own.real() : one)
                                        .toArray();
                        Object result = method.invoke(path, plain);
                        return result instanceof Path other ? seen(other) : result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    private static Path real(Path path) {
        return ((Wrapped) path).real();
    }

    private Path free(Path path) throws IOException {
        if (Files.exists(real(path)) && Files.isSameFile(real(path), held)) {
            throw new FileSystemException(
                    path.toString(),
                    null,
                    "The process cannot access the file because it is being used by another process");
        }
        return real(path);
    }

    @Override
    public void delete(Path path) throws IOException {
        Files.delete(free(path));
    }

    @Override
    public void move(Path from, Path to, CopyOption... options) throws IOException {
        // An atomic move replaces on Windows, which Jimfs does only when told.
        boolean isAtomic = List.of(options).contains(StandardCopyOption.ATOMIC_MOVE);
        Files.move(free(from), free(to), isAtomic ? new CopyOption[] {StandardCopyOption.REPLACE_EXISTING} : options);
    }

    @Override
    public void copy(Path from, Path to, CopyOption... options) throws IOException {
        Files.copy(real(from), free(to), options);
    }

    @Override
    public void createLink(Path link, Path existing) throws IOException {
        Files.createLink(real(link), real(existing));
    }

    @Override
    public void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        Files.createDirectory(real(path), attributes);
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        return newFileChannel(path, options, attributes);
    }

    @Override
    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        return FileChannel.open(
                options.contains(StandardOpenOption.WRITE) ? free(path) : real(path), options, attributes);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        DirectoryStream<Path> entries =
                real.provider().newDirectoryStream(real(folder), entry -> filter.accept(seen(entry)));
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return StreamSupport.stream(entries.spliterator(), false)
                        .map(HeldFiles.this::seen)
                        .iterator();
            }

            @Override
            public void close() throws IOException {
                entries.close();
            }
        };
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        real.provider().checkAccess(real(path), modes);
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        return Files.readAttributes(real(path), type, options);
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) {
        throw unused();
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        throw unused();
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) {
        throw unused();
    }

    @Override
    public boolean isSameFile(Path one, Path other) {
        throw unused();
    }

    @Override
    public boolean isHidden(Path path) {
        throw unused();
    }

    @Override
    public FileStore getFileStore(Path path) {
        throw unused();
    }

    @Override
    public String getScheme() {
        throw unused();
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
        throw unused();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        throw unused();
    }

    @Override
    public Path getPath(URI uri) {
        throw unused();
    }

    private static AssertionError unused() {
        return new AssertionError("The engine was not known to call this.");
    }

    private final class View extends FileSystem {
        @Override
        public FileSystemProvider provider() {
            return HeldFiles.this;
        }

        @Override
        public Path getPath(String first, String... more) {
            return seen(real.getPath(first, more));
        }

        @Override
        public String getSeparator() {
            return real.getSeparator();
        }

        @Override
        public Set<String> supportedFileAttributeViews() {
            return real.supportedFileAttributeViews();
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public boolean isReadOnly() {
            return false;
        }

        @Override
        public void close() {}

        @Override
        public Iterable<Path> getRootDirectories() {
            throw unused();
        }

        @Override
        public Iterable<FileStore> getFileStores() {
            throw unused();
        }

        @Override
        public PathMatcher getPathMatcher(String pattern) {
            throw unused();
        }

        @Override
        public UserPrincipalLookupService getUserPrincipalLookupService() {
            throw unused();
        }

        @Override
        public WatchService newWatchService() {
            throw unused();
        }
    }
}
