package dev.abapformats.launcher.resident;

import dev.abapformats.launcher.resident.Frame.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The service behind the command {@code resident}. It puts {@code status} or {@code stop} to all of this user's
 * residents of one installation, and gives the facts of each by name: only {@code socket} if it does not answer.
 */
public final class Residents implements Function<String, List<Map<String, String>>> {

    private static final long ANSWER_MILLIS = 5_000;

    private final Path home;

    /** Those of the installation in this folder. */
    public Residents(Path home) {
        this.home = home;
    }

    @Override
    public List<Map<String, String>> apply(String action) {
        Path folder = SocketFolder.locate();
        List<Map<String, String>> found = new ArrayList<>();
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            return found;
        }
        try (DirectoryStream<Path> sockets =
                Files.newDirectoryStream(SocketFolder.prepare(folder), Setting.prefixOf(home) + "*" + Setting.SOCKET)) {
            for (Path socket : sockets) {
                try (Wire wire = Wire.to(socket)) {
                    found.add(ask(wire, action.equals("stop") ? Kind.STOP : Kind.STATUS, socket));
                } catch (IOException e) {
                    // A resident that was killed left it.
                }
            }
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, String> ask(Wire wire, Kind question, Path socket) {
        Map<String, String> facts = new HashMap<>(Map.of("socket", socket.toString()));
        try {
            Iterator<String> words =
                    wire.ask(Frame.of(question), ANSWER_MILLIS).words().iterator();
            while (words.hasNext()) {
                facts.put(words.next(), words.next());
            }
        } catch (IOException e) {
            // The missing facts say so.
        }
        return facts;
    }
}
