package dev.abapformats.engine.files;

import dev.abapformats.api.files.FileTree;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Takes file names for UTF-8 in any locale. Under the POSIX locale the JDK cannot spell other than ASCII names, but
 * its URIs still carry their bytes.
 */
public final class FileNames {

    private static final boolean LOCALE_MANGLES_NAMES =
            FileSystems.getDefault().getSeparator().equals("/")
                    && !"UTF-8".equalsIgnoreCase(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private FileNames() {}

    /** The file at a tree's path below a folder. */
    public static Path resolve(Path folder, String path) {
        if (!needsUri(folder, path)) {
            return folder.resolve(path);
        }
        String base = folder.toUri().toString();
        StringBuilder uri = new StringBuilder(base).append(base.endsWith("/") ? "" : "/");
        for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
            uri.append(b == '/' ? "/" : "%" + HexFormat.of().toHexDigits(b));
        }
        return Path.of(URI.create(uri.toString()));
    }

    public static String nameOf(Path file) {
        String name = file.getFileName().toString();
        if (!needsUri(file, name)) {
            return name;
        }
        String path = file.toUri().getPath();
        return FileTree.nameOf(path.endsWith("/") ? path.substring(0, path.length() - 1) : path);
    }

    private static boolean needsUri(Path place, String name) {
        return LOCALE_MANGLES_NAMES
                && place.getFileSystem().equals(FileSystems.getDefault())
                && !name.chars().allMatch(c -> c < 0x80);
    }
}
