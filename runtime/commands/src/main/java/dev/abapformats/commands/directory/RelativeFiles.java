package dev.abapformats.commands.directory;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Does to a {@link RelativePath} what is asked, at its absolute path. A failure names it as it was typed. */
final class RelativeFiles extends FileSystemProvider {

    interface Query<T> {
        T at(Path absolute) throws IOException;
    }

    private interface Action {
        void at(Path absolute) throws IOException;
    }

    static <T> T on(Path path, Query<T> query) throws IOException {
        Path absolute = path.toAbsolutePath();
        try {
            return query.at(absolute);
        } catch (FileSystemException e) {
            throw absolute.toString().equals(e.getFile()) ? naming(path.toString(), e) : e;
        }
    }

    private static void perform(Path path, Action action) throws IOException {
        on(path, file -> {
            action.at(file);
            return file;
        });
    }

    private static FileSystemException naming(String file, FileSystemException e) {
        return switch (e) {
            case NoSuchFileException _ -> new NoSuchFileException(file, e.getOtherFile(), e.getReason());
            case AccessDeniedException _ -> new AccessDeniedException(file, e.getOtherFile(), e.getReason());
            case FileAlreadyExistsException _ -> new FileAlreadyExistsException(file, e.getOtherFile(), e.getReason());
            case NotDirectoryException _ -> new NotDirectoryException(file);
            case DirectoryNotEmptyException _ -> new DirectoryNotEmptyException(file);
            default -> new FileSystemException(file, e.getOtherFile(), e.getReason());
        };
    }

    @Override
    @SuppressWarnings("StreamResourceLeak") // It is closed here.
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> found = on(folder, Files::newDirectoryStream)) {
            for (Path file : found) {
                Path child = folder.resolve(file.getFileName());
                if (filter.accept(child)) {
                    children.add(child);
                }
            }
        }
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return children.iterator();
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        return on(path, file -> Files.newByteChannel(file, options, attributes));
    }

    @Override
    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        return on(path, file -> FileChannel.open(file, options, attributes));
    }

    @Override
    public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        return on(path, file -> Files.newInputStream(file, options));
    }

    @Override
    public OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        return on(path, file -> Files.newOutputStream(file, options));
    }

    @Override
    public void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        perform(path, file -> Files.createDirectory(file, attributes));
    }

    @Override
    public void delete(Path path) throws IOException {
        perform(path, Files::delete);
    }

    @Override
    public void copy(Path from, Path to, CopyOption... options) throws IOException {
        perform(from, file -> Files.copy(file, to.toAbsolutePath(), options));
    }

    @Override
    public void move(Path from, Path to, CopyOption... options) throws IOException {
        perform(from, file -> Files.move(file, to.toAbsolutePath(), options));
    }

    @Override
    public Path readSymbolicLink(Path path) throws IOException {
        return on(path, Files::readSymbolicLink);
    }

    @Override
    public boolean isSameFile(Path path, Path other) throws IOException {
        return on(path, file -> Files.isSameFile(file, other.toAbsolutePath()));
    }

    @Override
    public boolean isHidden(Path path) throws IOException {
        return on(path, Files::isHidden);
    }

    @Override
    public FileStore getFileStore(Path path) throws IOException {
        return on(path, Files::getFileStore);
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        perform(path, file -> file.getFileSystem().provider().checkAccess(file, modes));
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        return Files.getFileAttributeView(path.toAbsolutePath(), type, options);
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        return on(path, file -> Files.readAttributes(file, type, options));
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException {
        return on(path, file -> Files.readAttributes(file, names, options));
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) throws IOException {
        perform(path, file -> Files.setAttribute(file, name, value, options));
    }

    @Override
    public String getScheme() {
        return "file";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Path getPath(URI uri) {
        return Path.of(uri);
    }
}
