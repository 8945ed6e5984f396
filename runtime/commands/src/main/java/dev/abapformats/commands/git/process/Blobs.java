package dev.abapformats.commands.git.process;

import dev.abapformats.api.model.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.Map;

/** The content of files by git's id, from one git process. */
public final class Blobs implements AutoCloseable {
    private final Process git;
    private final Map<String, Bytes> known = new HashMap<>();

    public Blobs(Git git) {
        this.git = git.start("cat-file", "--batch");
    }

    /** Adds content that the repository may not have. */
    public synchronized void put(String id, Bytes content) {
        known.put(id, content);
    }

    public synchronized Bytes read(String id) throws IOException {
        Bytes content = known.get(id);
        if (content == null) {
            content = fetch(id);
            known.put(id, content);
        }
        return content;
    }

    private Bytes fetch(String id) throws IOException {
        OutputStream request = git.getOutputStream();
        request.write((id + "\n").getBytes(StandardCharsets.US_ASCII));
        request.flush();
        InputStream reply = git.getInputStream();
        StringBuilder header = new StringBuilder();
        for (int c = reply.read(); c >= 0 && c != '\n'; c = reply.read()) {
            header.append((char) c);
        }
        String[] words = header.toString().split(" ");
        if (words.length != 3) {
            throw new NoSuchFileException(id);
        }
        byte[] content = reply.readNBytes(Integer.parseInt(words[2]));
        reply.skipNBytes(1);
        return Bytes.of(content);
    }

    @Override
    public void close() throws IOException {
        git.getOutputStream().close();
    }
}
