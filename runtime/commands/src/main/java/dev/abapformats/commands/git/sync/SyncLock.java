package dev.abapformats.commands.git.sync;

import dev.abapformats.commands.console.CommandException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps other syncs out of a clone. The operating system releases it when a process is killed. */
final class SyncLock implements AutoCloseable {
    /** Closing any channel to a file ends this process's lock on it, so a second run in one resident must not open one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private @Nullable FileChannel channel;

    SyncLock(Clone side) throws IOException {
        file = side.gitFolder().resolve("abap-formats-sync.running");
        if (!HELD.add(file)) {
            throw taken(side);
        }
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                throw taken(side);
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private static CommandException taken(Clone side) {
        return new CommandException("Another sync is running in " + side.name() + ". Wait for it to end.");
    }

    @Override
    public void close() throws IOException {
        try {
            if (channel != null) {
                channel.close();
            }
        } finally {
            HELD.remove(file);
        }
    }
}
