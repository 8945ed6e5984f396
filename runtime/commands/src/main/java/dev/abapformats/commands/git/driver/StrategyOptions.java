package dev.abapformats.commands.git.driver;

import dev.abapformats.api.merge.Preference;
import dev.abapformats.commands.git.Git;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds {@code -X ours} or {@code -X theirs}, which git applies to its own merge but does not pass to a driver. */
final class StrategyOptions {
    /** Words are joined by a character that none can hold, so that a commit message is never taken for an option. */
    private static final Pattern ARGUMENT = Pattern.compile("\0(?:-X\0?|--strategy-option[=\0])(ours|theirs)(?=\0)");

    private static final Pattern STORED = Pattern.compile("--(ours|theirs)\\b");

    private StrategyOptions() {}

    static Preference favoured(Git git) throws IOException {
        Matcher given = ARGUMENT.matcher(callingGit()
                .flatMap(process -> process.info().arguments())
                .map(words -> "\0" + String.join("\0", words) + "\0")
                .orElse(""));
        if (given.find()) {
            return Preference.valueOf(given.group(1).toUpperCase(Locale.ROOT));
        }
        Path rebase = git.ownFile("rebase-merge/strategy_opts");
        Matcher stored =
                STORED.matcher(Files.exists(rebase) ? Files.readString(rebase, StandardCharsets.ISO_8859_1) : "");
        return stored.find() ? Preference.valueOf(stored.group(1).toUpperCase(Locale.ROOT)) : Preference.NONE;
    }

    private static Optional<ProcessHandle> callingGit() {
        return Stream.iterate(
                        ProcessHandle.current().parent(),
                        Optional::isPresent,
                        child -> child.flatMap(ProcessHandle::parent))
                .flatMap(Optional::stream)
                .filter(process ->
                        process.info().command().orElse("").matches("(?:.*[/\\\\])?git(?:-[a-z-]+)?(?:\\.exe)?"))
                .findFirst();
    }
}
