package dev.abapformats.engine.files;

import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.engine.support.LargestFileTracker;
import dev.abapformats.toolkit.text.Limit;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files of a zip, read in place. A single top folder, as git hosts export it, is left out of the paths. */
final class ZipTree implements OpenTree {
    private final String name;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries;
    private final List<String> paths;

    private ZipTree(String name, ZipFile zip) {
        this.name = name;
        this.zip = zip;
        this.entries = withoutTopFolder(list());
        this.paths = List.copyOf(entries.keySet());
    }

    static ZipTree open(Path file) throws IOException {
        ZipFile zip = openFile(file);
        try {
            return new ZipTree(file.toString(), zip);
        } catch (RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    private static ZipFile openFile(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException notUtf8) {
            try {
                // Names that are not marked as UTF-8 are in the DOS code page, as Windows writes them.
                return new ZipFile(file.toFile(), Charset.forName("IBM437"));
            } catch (ZipException e) {
                throw FormatException.malformed(
                        file.toString(),
                        0,
                        "This is neither a folder nor a readable zip (" + e.getMessage()
                                + "). Name a repository's folder, or a zip of it.");
            }
        }
    }

    private SortedMap<String, ZipEntry> list() {
        SortedMap<String, ZipEntry> files = new TreeMap<>();
        long room = Limit.ZIP_SIZE.value();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            // Some Windows tools separate folders by backslashes.
            String path = entry.getName().replace('\\', '/');
            while (path.startsWith("./")) {
                path = path.substring(2);
            }
            boolean folder = path.isEmpty() || path.endsWith("/");
            if (!path.isEmpty()) {
                SafePaths.requireInside(name, folder ? path.substring(0, path.length() - 1) : path);
            }
            if (folder || SafePaths.hasReservedName(path) || path.startsWith("__MACOSX/")) {
                continue;
            }
            if (entry.getSize() < 0 || entry.getSize() > room) {
                throw Limit.ZIP_SIZE.exceeded(name, 0, "The zip's unpacked size");
            }
            room -= entry.getSize();
            if (files.put(path, entry) != null) {
                String message = "The zip holds " + path + " twice. Unpack it, and keep the right one.";
                throw new FormatException(
                        Diagnostic.error(Codes.AMBIGUOUS, message).in(name));
            }
        }
        return files;
    }

    private static Map<String, ZipEntry> withoutTopFolder(SortedMap<String, ZipEntry> files) {
        String top = files.isEmpty()
                ? ""
                : files.firstKey().substring(0, files.firstKey().indexOf('/') + 1);
        if (top.isEmpty() || !files.lastKey().startsWith(top)) {
            return files;
        }
        Map<String, ZipEntry> inside = new LinkedHashMap<>();
        files.forEach((path, entry) -> inside.put(path.substring(top.length()), entry));
        return inside;
    }

    @Override
    public List<String> paths() {
        return paths;
    }

    @Override
    public Bytes read(String path) throws IOException {
        ZipEntry entry = entries.get(path);
        if (entry == null) {
            throw new NoSuchFileException(path);
        }
        if (entry.getSize() > Math.min(Limit.FILE_SIZE.value(), Integer.MAX_VALUE)) {
            throw Limit.FILE_SIZE.exceeded(path, 0, "The file's size");
        }
        LargestFileTracker.reading(path, entry.getSize());
        // The limits were checked against the declared size, so no more than that is unpacked.
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes((int) entry.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (in.read() >= 0 || content.length != entry.getSize() || checksum.getValue() != entry.getCrc()) {
                throw damaged(path, "its size or checksum is wrong");
            }
            return Bytes.of(content);
        } catch (ZipException | EOFException e) {
            throw damaged(path, String.valueOf(e.getMessage()));
        }
    }

    private FormatException damaged(String path, String cause) {
        return FormatException.malformed(
                path, 0, "The file is damaged in " + name + ": " + cause + ". Export the zip again.");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
