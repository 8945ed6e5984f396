package dev.abapformats.launcher.resident;

import dev.abapformats.launcher.resident.Frame.Kind;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.util.List;

/** Takes a client through one empty command while Java records what to archive, with no resident. */
public final class Rehearsal {

    private static final long ANSWER_MILLIS = 10_000;

    private Rehearsal() {}

    /** Leaves files in the current directory, which is the scratch folder of {@code archive-classes}. */
    public static void run(Path home) {
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            Setting setting = new Setting(home);
            if (!Eligibility.canMove(List.of(setting.socketName()), System.getenv())) {
                return;
            }
            // Relative, since the absolute path may be too long for a socket.
            Path socket = Path.of("rehearsal");
            server.bind(UnixDomainSocketAddress.of(socket));
            try (Wire client = Wire.to(socket);
                    Wire resident = new Wire(server.accept())) {
                resident.send(Frame.of(Kind.ACCEPTED));
                resident.send(Frame.of(Kind.OUT));
                resident.send(Frame.of(Kind.EXIT, "0"));
                client.ask(Offer.ofThisProcess(List.of()), ANSWER_MILLIS);
                new Relay(client).run();
            }
            Detachment.setsid();
            SocketFolder.prepare(Path.of("sockets"));
        } catch (IOException | LinkageError e) {
            // That only leaves some classes out.
        }
    }
}
