package dev.abapformats.engine.output;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.files.MemoryTree;
import dev.abapformats.api.model.Bytes;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a new zip. The same files give the same bytes, and it has its name only once it is whole. */
public final class ZipDestination implements Destination {
    private static final LocalDateTime NO_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    private final Path zip;
    private final FileChannel spool;
    private final Map<String, Extent> extents = new TreeMap<>();

    private record Extent(long start, int length) {}

    public ZipDestination(Path zip) throws IOException {
        this.zip = zip.toAbsolutePath();
        this.spool = FileChannel.open(
                Files.createTempFile("abap-formats", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Whether a target is meant to be a zip. A folder that has such a name stays a folder. */
    public static boolean isNamedBy(Path target) {
        return target.toString().toLowerCase(Locale.ROOT).endsWith(".zip") && !Files.isDirectory(target);
    }

    @Override
    public FileTree existing() {
        return new MemoryTree(Map.of());
    }

    @Override
    public synchronized void put(String path, Bytes content) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(content.toArray());
        extents.put(path, new Extent(spool.position(), bytes.remaining()));
        while (bytes.hasRemaining()) {
            spool.write(bytes);
        }
    }

    @Override
    public synchronized Bytes staged(String path) throws IOException {
        Extent extent = extents.get(path);
        if (extent == null) {
            throw new NoSuchFileException(path);
        }
        ByteBuffer bytes = ByteBuffer.allocate(extent.length);
        while (bytes.hasRemaining()) {
            if (spool.read(bytes, extent.start + bytes.position()) < 0) {
                throw new NoSuchFileException(path);
            }
        }
        return Bytes.of(bytes.array());
    }

    @Override
    public synchronized void commit() throws IOException {
        Path unfinished = zip.resolveSibling("." + UUID.randomUUID() + ".tmp");
        Files.createDirectories(zip.resolveSibling("."));
        try {
            try (ZipOutputStream out =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(unfinished)))) {
                for (String path : extents.keySet()) {
                    add(path, staged(path).toArray(), out);
                }
            }
            Files.move(unfinished, zip);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    /** A trial run gives the sizes, which then stand before the content, where a reader that streams looks for them. */
    private static void add(String path, byte[] content, ZipOutputStream out) throws IOException {
        ZipEntry measured = new ZipEntry(path);
        try (ZipOutputStream trial = new ZipOutputStream(OutputStream.nullOutputStream())) {
            trial.putNextEntry(measured);
            trial.write(content);
        }
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(NO_TIME);
        entry.setSize(measured.getSize());
        entry.setCompressedSize(measured.getCompressedSize());
        entry.setCrc(measured.getCrc());
        out.putNextEntry(entry);
        out.write(content);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
