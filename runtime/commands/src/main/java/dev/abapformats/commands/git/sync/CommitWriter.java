package dev.abapformats.commands.git.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abapformats.api.model.Bytes;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.git.process.Git;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Stores commits that no ref names yet, so that nothing shows until they land. They go through {@code git fast-import},
 * which takes names, messages and files as counted bytes, and converts no line ends.
 */
record CommitWriter(Clone side) {
    /** Fast-import wants a ref to build on. It is reset before the end, and so never written. */
    private static final String SCRATCH = "refs/abap-formats/unwritten";

    /** The user who commits in this clone, with the time. */
    String committer() throws IOException {
        return side.git()
                .ask("var", "GIT_COMMITTER_IDENT")
                .orElseThrow(() -> new CommandException("Git does not know who commits in " + side.name()
                        + ". Set user.name and user.email with \"git config\", and sync again."));
    }

    /** A commit on top of the branch. A file that could be run still can. */
    String onBranch(FileChanges changes, Credit credit) throws IOException {
        String committer = committer();
        Set<String> executable = side.git().items("ls-tree", "-r", "-z", side.head()).stream()
                .filter(entry -> entry.startsWith("100755"))
                .map(entry -> entry.substring(entry.indexOf('\t') + 1))
                .collect(Collectors.toSet());
        return write(credit.author().orElse(committer), committer, credit.message(), side.head(), in -> {
            for (String path : changes.removed()) {
                line(in, "D " + quoted(path));
            }
            for (Map.Entry<String, Bytes> file : changes.written().entrySet()) {
                line(
                        in,
                        "M " + (executable.contains(file.getKey()) ? "100755" : "100644") + " inline "
                                + quoted(file.getKey()));
                data(in, file.getValue().toArray());
            }
        });
    }

    /** A commit without files, for a record. Its parent is the record before, if any, so that a push needs no force. */
    String ofRecord(String text, String parent) throws IOException {
        String program =
                "abap-formats <sync@abap-formats.invalid> " + Instant.now().getEpochSecond() + " +0000";
        return write(program, program, text, parent, _ -> {});
    }

    private String write(String author, String committer, String message, String parent, Git.Input files)
            throws IOException {
        return side.git()
                .feed(
                        in -> {
                            line(in, "commit " + SCRATCH + "\nmark :1\nauthor " + author + "\ncommitter " + committer);
                            data(in, message.getBytes(UTF_8));
                            if (!parent.isEmpty()) {
                                line(in, "from " + parent);
                            }
                            files.writeTo(in);
                            line(in, "\nget-mark :1\nreset " + SCRATCH + "\n\ndone");
                        },
                        "fast-import",
                        "--quiet",
                        "--done",
                        "--date-format=raw-permissive")
                .strip();
    }

    private String quoted(String path) {
        return '"'
                + (side.prefix() + path)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                + '"';
    }

    private static void data(OutputStream in, byte[] content) throws IOException {
        line(in, "data " + content.length);
        in.write(content);
        in.write('\n');
    }

    private static void line(OutputStream in, String text) throws IOException {
        in.write((text + "\n").getBytes(UTF_8));
    }
}
