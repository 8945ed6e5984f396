package dev.abapformats.launcher.resident;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** The resident's socket. The latest resident takes the name, and one that finds it taken or gone must retire. */
final class Listener {

    /** The least that a supported system allows: macOS has 104 bytes, of which Java keeps two. */
    private static final int LONGEST_PATH = 102;

    private static final int QUEUE = 256;

    private final Path socket;
    private final ServerSocketChannel channel;
    private final Object identity;

    Listener(Path socket) throws IOException {
        this.socket = socket;
        SocketFolder.prepare(socket.resolveSibling(""));
        channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        Files.deleteIfExists(socket);
        channel.bind(UnixDomainSocketAddress.of(socket), QUEUE);
        identity = identityOf(socket);
    }

    static void requireFit(Path socket) throws IOException {
        if (socket.toString().getBytes(StandardCharsets.UTF_8).length > LONGEST_PATH) {
            throw new IOException(socket.resolveSibling("") + " is too long a path for a socket.");
        }
    }

    Wire accept() throws IOException {
        return new Wire(channel.accept());
    }

    boolean isReachable() {
        try {
            return identity.equals(identityOf(socket));
        } catch (IOException gone) {
            return false;
        }
    }

    /** Gives up the name. Clients that have connected already are still answered. */
    void withdraw() {
        try {
            if (isReachable()) {
                Files.delete(socket);
            }
        } catch (IOException e) {
            // The next resident replaces it.
        }
    }

    private static Object identityOf(Path file) throws IOException {
        BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
        return Objects.requireNonNullElse(facts.fileKey(), facts.creationTime());
    }
}
