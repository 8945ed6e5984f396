package dev.abapformats.launcher.resident;

import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/** A connection that carries frames. One thread may receive while others send. Interrupting any of them closes it. */
final class Wire implements AutoCloseable {

    private static final int LONGEST = 16 << 20;
    private static final Frame.Kind[] KINDS = Frame.Kind.values();

    private final SocketChannel channel;
    private final ByteBuffer head = ByteBuffer.allocate(1 + Integer.BYTES);

    Wire(SocketChannel channel) {
        this.channel = channel;
    }

    static Wire to(Path socket) throws IOException {
        SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            // A blocking connect would wait for ever once the queue of a frozen resident is full.
            channel.configureBlocking(false);
            if (!channel.connect(UnixDomainSocketAddress.of(socket))) {
                channel.configureBlocking(true);
                channel.finishConnect();
            }
            channel.configureBlocking(true);
            return new Wire(channel);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    @SuppressWarnings("EnumOrdinal") // Both sides are of one build, and the kinds that outlast it keep their places.
    synchronized void send(Frame frame) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(head.capacity() + frame.bytes().length)
                .put((byte) frame.kind().ordinal())
                .putInt(frame.bytes().length)
                .put(frame.bytes())
                .flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
    }

    Frame receive() throws IOException {
        fill(head.clear());
        int kind = head.get(0);
        int length = head.getInt(1);
        if (kind < 0 || kind >= KINDS.length || length < 0 || length > LONGEST) {
            throw new IOException("The other side is not abap-formats.");
        }
        byte[] bytes = new byte[length];
        fill(ByteBuffer.wrap(bytes));
        return new Frame(KINDS[kind], bytes);
    }

    /** Sends a frame and receives the answer. If that takes too long, the connection is closed, and this fails. */
    Frame ask(Frame question, long millis) throws IOException {
        Thread alarm = closeAfter(millis);
        try {
            send(question);
            return receive();
        } finally {
            alarm.interrupt();
        }
    }

    Frame receiveWithin(long millis) throws IOException {
        Thread alarm = closeAfter(millis);
        try {
            return receive();
        } finally {
            alarm.interrupt();
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            // Nothing more is sent or received either way.
        }
    }

    private Thread closeAfter(long millis) {
        Thread alarm = new Thread("alarm") {
            @Override
            public void run() {
                try {
                    sleep(millis);
                    close();
                } catch (InterruptedException answered) {
                    // The answer came in time.
                }
            }
        };
        alarm.setDaemon(true);
        alarm.start();
        return alarm;
    }

    private void fill(ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer) < 0) {
                throw new EOFException();
            }
        }
    }
}
