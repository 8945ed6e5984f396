package dev.abapformats.commands.repository;

import dev.abapformats.api.operations.Pairing.Side;
import dev.abapformats.api.operations.Selection;
import dev.abapformats.api.operations.SyncOptions;
import dev.abapformats.commands.console.CommandException;
import dev.abapformats.commands.console.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the options of {@code sync} that name a side. They do so by its folder, so the order of A and B does not matter. */
record SyncArguments(Path a, Path b, Console console) {
    /** A side, and what follows its folder and a separator. */
    private record Named(Side side, Optional<String> rest) {}

    List<SyncOptions.Choice> choices(List<String> words) throws IOException {
        List<SyncOptions.Choice> choices = new ArrayList<>();
        for (String word : words) {
            Named named = split("--prefer", word, '=');
            List<String> names =
                    named.rest().map(rest -> List.of(rest.split(",", -1))).orElse(List.of());
            if (names.stream().anyMatch(String::isBlank)) {
                throw new CommandException(
                        "--prefer " + word + " lacks a name. Give objects as NAME or TYPE:NAME, with commas between.");
            }
            choices.add(new SyncOptions.Choice(named.side(), Selection.ALL.withNames(names)));
        }
        return choices;
    }

    Map<Side, String> bases(List<String> words) throws IOException {
        Map<Side, String> bases = new EnumMap<>(Side.class);
        for (String word : words) {
            Named named = split("--base", word, '@');
            String revision = named.rest()
                    .filter(rest -> !rest.isEmpty())
                    .orElseThrow(() ->
                            new CommandException("--base " + word + " lacks a revision. Give it as FOLDER@REVISION."));
            if (bases.put(named.side(), revision) != null) {
                throw new CommandException("Give --base at most once for each side.");
            }
        }
        return bases;
    }

    /** A folder may have the separator in its own name. */
    private Named split(String option, String word, char separator) throws IOException {
        for (int end = word.length(); end > 0; end = word.lastIndexOf(separator, end - 1)) {
            Optional<Side> side = sideOf(word.substring(0, end));
            if (side.isPresent()) {
                return new Named(
                        side.get(), end == word.length() ? Optional.empty() : Optional.of(word.substring(end + 1)));
            }
        }
        throw new CommandException(
                option + " " + word + " names neither side. Start with the folder of one: " + a + " or " + b + ".");
    }

    private Optional<Side> sideOf(String folder) throws IOException {
        try {
            Path path = console.path(folder);
            return isSame(path, a) ? Optional.of(Side.A) : isSame(path, b) ? Optional.of(Side.B) : Optional.empty();
        } catch (InvalidPathException noFolder) {
            return Optional.empty();
        }
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return one.equals(other)
                || (Files.exists(one) && Files.exists(other) && one.toRealPath().equals(other.toRealPath()));
    }
}
