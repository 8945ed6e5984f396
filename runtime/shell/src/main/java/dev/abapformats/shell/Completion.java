package dev.abapformats.shell;

import dev.abapformats.api.command.Command;
import dev.abapformats.commands.shell.ShellHost;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jspecify.annotations.Nullable;

/** Completes command names, then what the command offers, and otherwise paths from the shell's directory. */
final class Completion implements Completer {

    private static final String PREFIX = AbapFunctions.SCOPE + ":";

    private static final Pattern SEPARATOR = Pattern.compile(".*[;|&{]");
    private static final List<String> EVERYDAY = List.of("cat", "cd", "exit", "lb", "ls", "pwd", "start", "stop");

    private final ShellHost host;
    private @Nullable GogoSession session;

    Completion(ShellHost host) {
        this.host = host;
    }

    void attach(GogoSession attached) {
        session = attached;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        if (session == null) {
            return;
        }
        int start = line.wordIndex();
        while (start > 0 && !SEPARATOR.matcher(line.words().get(start - 1)).matches()) {
            start--;
        }
        List<String> before = line.words().subList(start, line.wordIndex());
        String word =
                line.word().substring(0, Math.min(line.wordCursor(), line.word().length()));
        for (String value : after(before, word, session.commandNames(), session.directory())) {
            boolean folder = value.endsWith("/");
            String shown = host.safe(value.substring(value.startsWith("@") ? 0 : word.lastIndexOf('/') + 1));
            candidates.add(new Candidate(value, shown, null, null, null, null, !folder));
        }
    }

    /** The words that start with {@code word} and may follow those before it. */
    List<String> after(List<String> before, String word, Set<String> commands, Path directory) {
        List<String> offered = before.isEmpty() ? names(commands, word) : offeredBy(before);
        List<String> matching = offered.stream()
                .filter(value -> value.startsWith(word) && value.startsWith("-") == word.startsWith("-"))
                .distinct()
                .sorted()
                .toList();
        return matching.isEmpty() && !before.isEmpty() ? paths(word, directory) : matching;
    }

    /** Ours and a few others without their scope, so that the list is short. If none of those fits, all with it. */
    private static List<String> names(Set<String> commands, String word) {
        List<String> names = new ArrayList<>(EVERYDAY);
        for (String command : commands) {
            if (command.startsWith(PREFIX)) {
                names.add(command.substring(PREFIX.length()));
            }
        }
        return names.stream().anyMatch(name -> name.startsWith(word)) ? names : List.copyOf(commands);
    }

    private List<String> offeredBy(List<String> before) {
        String name = before.get(0).startsWith(PREFIX) ? before.get(0).substring(PREFIX.length()) : before.get(0);
        if (name.equals("help")) {
            return List.copyOf(host.commands().keySet());
        }
        Command command = host.commands().get(name);
        try {
            return command == null ? List.of() : List.copyOf(command.complete(before.subList(1, before.size())));
        } catch (RuntimeException | LinkageError brokenPlugin) {
            return List.of();
        }
    }

    private static List<String> paths(String word, Path directory) {
        String folder = word.substring(0, word.lastIndexOf('/') + 1);
        String start = word.substring(folder.length());
        File[] files;
        try {
            files = directory.resolve(folder).toFile().listFiles();
        } catch (InvalidPathException e) {
            return List.of();
        }
        return Arrays.stream(files == null ? new File[0] : files)
                .filter(file -> file.getName().startsWith(start) && !(start.isEmpty() && file.isHidden()))
                .map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""))
                .sorted()
                .toList();
    }
}
